/* Reading CSV */

#define LINE_BYTES 16777216u
#define MOST_CELLS 1048576

static char line[LINE_BYTES + 2];
static unsigned long line_number;
static char delimiter;

/* A cell's text ends with a 0. */
struct cell {
  char *text;
  size_t length;
};

static struct cell cells[MOST_CELLS];

static void refuse(const char *what, const char *cause, const char *remedy) {
  size_t i;
  fprintf(stderr, "replay: line %lu: error: ", line_number);
  for (i = 0; i < 200 && what[i] != 0; i++) {
    fputc(iscntrl((unsigned char)what[i]) ? ' ' : what[i], stderr);
  }
  fprintf(stderr, " %s\n    remedy: %s\n", cause, remedy);
  exit(2);
}

/* Puts the next line at `line + *end`, without its ending. Returns false if there is none. */
static bool read_line(size_t *end) {
  int c = getchar();
  if (c == EOF || c == 0x1A) return false;
  line_number++;
  for (; c != EOF && c != '\n' && c != '\r'; c = getchar()) {
    if (c == 0) refuse("the trace", "is not UTF-8 text", "save it as CSV in UTF-8");
    if (*end >= LINE_BYTES) refuse("the row", "is too long", "remove padding and unused columns");
    line[(*end)++] = (char)c;
  }
  if (c == '\r' && (c = getchar()) != '\n' && c != EOF) ungetc(c, stdin);
  if (c == EOF && *end > 0 && line[*end - 1] == 0x1A) --*end;
  line[*end] = 0;
  return true;
}

/* The bytes of the white space that starts a text, or 0. */
static size_t space_at(const char *text) {
  const unsigned char *const bytes = (const unsigned char *)text;
  if (bytes[0] < 0x80) return plc_is_space(bytes[0]) ? 1 : 0;
  if (bytes[0] >> 4 != 0xE || bytes[1] == 0 || bytes[2] == 0) return 0;
  return plc_is_space((bytes[0] & 15u) << 12 | (bytes[1] & 63u) << 6 | (bytes[2] & 63u)) ? 3 : 0;
}

/* Makes no-break spaces plain, and strips both ends. */
static struct cell tidy(char *text) {
  struct cell cell;
  char *from, *to = text;
  for (from = text; *from != 0; from++) {
    const bool no_break = strncmp(from, "\302\240", 2) == 0;
    *to++ = no_break ? ' ' : *from;
    from += no_break;
  }
  *to = 0;
  while (space_at(text) > 0) text += space_at(text);
  cell.text = text;
  cell.length = 0;
  for (from = text; *from != 0; from += space_at(from) > 0 ? space_at(from) : 1) {
    if (space_at(from) == 0) cell.length = (size_t)(from - text) + 1;
  }
  text[cell.length] = 0;
  return cell;
}

/* Removes the quotes of the cell that starts at `at`, reading on if it has several lines. */
static size_t unquote(size_t at, size_t *end) {
  size_t to = at++;
  for (;; at++) {
    if (at == *end) {
      line[(*end)++] = '\n';
      if (*end > LINE_BYTES || !read_line(end)) {
        refuse("a quoted cell", "is not closed", "correct the quotes");
      }
    }
    if (line[at] == '"' && line[++at] != '"') break;
    line[to++] = line[at];
  }
  line[to] = 0;
  while (line[at] != delimiter && isspace((unsigned char)line[at])) at++;
  if (at < *end && line[at] != delimiter) {
    refuse("text", "follows a cell's closing quote", "correct the quotes");
  }
  return at;
}

/* Parts the line that was read into cells, and counts them. */
static size_t split(size_t at, size_t end) {
  size_t count = 0;
  do {
    size_t start;
    while (delimiter != '\t' && isspace((unsigned char)line[at])) at++;
    start = at;
    if (line[at] == '"') at = unquote(at, &end);
    while (at < end && line[at] != delimiter) at++;
    line[at] = 0;
    if (count == MOST_CELLS) refuse("the row", "has too many cells", "remove unused columns");
    cells[count++] = tidy(line + start);
  } while (at++ < end);
  return count;
}

static bool starts_with(const char *text, const char *start) {
  for (; *start != 0; text++, start++) {
    if (toupper((unsigned char)*text) != toupper((unsigned char)*start)) return false;
  }
  return true;
}

static bool is_word(const char *text, const char *word) {
  return starts_with(text, word) && text[strlen(word)] == 0;
}

/* Reads down to the first line that has the cell time_ms, whose neighbour is the delimiter. */
static size_t read_header(void) {
  static const char padding[] = " \"\302\240", delimiters[] = ",;\t|";
  size_t end, first, at;
  for (end = 0; read_line(&end); end = 0) {
    first = 0;
    while (line_number == 1 && strncmp(line + first, "\357\273\277", 3) == 0) first += 3;
    for (at = first; at < end; at++) {
      const char *const cell = line + at + strspn(line + at, padding);
      if (starts_with(cell, "time_ms")) {
        const char after = cell[7 + strspn(cell + 7, padding)];
        if (strchr(delimiters, after) != NULL) {
          delimiter = after != 0 ? after : at > first ? line[at - 1] : ';';
          return split(first, end);
        }
      }
      at += strcspn(line + at, delimiters);
    }
  }
  refuse("no line", "is a header with the column time_ms", "start with one such as time_ms,Start");
  return 0;
}

/* Reads the next row that is not empty, and counts its cells; 0 at the end. */
static size_t read_row(void) {
  size_t end, count, i;
  for (end = 0; read_line(&end); end = 0) {
    count = split(0, end);
    for (i = 0; i < count; i++) {
      if (cells[i].length > 0) return count;
    }
  }
  return 0;
}

static void print_cell(const char *text) {
  const size_t length = strlen(text);
  putchar(',');
  if (length > 0 && ((unsigned char)text[0] <= '#' || strpbrk(text, ",\"\r\n") != NULL ||
                     (unsigned char)text[length - 1] <= ' ')) {
    putchar('"');
    for (; *text != 0; text++) {
      if (*text == '"') putchar('"');
      putchar(*text);
    }
    putchar('"');
  } else {
    fputs(text, stdout);
  }
}
