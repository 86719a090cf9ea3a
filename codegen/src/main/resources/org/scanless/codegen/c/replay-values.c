/* Values as text. A reader returns NULL, or what is wrong with its cell. */

#define SECOND INT64_C(1000000000)
#define DAY (86400 * SECOND)

/* `digits` times ten to the `exponent`. */
struct decimal {
  char digits[1520];
  int length, exponent;
  bool minus;
};

/* In 1.500 or 1,500 the mark may part thousands. These are by mark: the point, then the comma. */
static bool sure_mark[2];
static unsigned long doubtful_line[2];

static const char *skip_sign(const char *text, bool *minus) {
  const bool typeset = strncmp(text, "\342\210\222", 3) == 0;
  *minus = typeset || *text == '-';
  return text + (typeset ? 3 : *text == '-' || *text == '+');
}

static bool read_decimal(const char *cell, struct decimal *number) {
  static const char decimal_digits[] = "0123456789";
  const char *const whole = skip_sign(cell, &number->minus);
  const size_t before = strspn(whole, decimal_digits);
  const bool marked = whole[before] == '.' || whole[before] == ',';
  const char *const fraction = whole + before + marked;
  const size_t after = strspn(fraction, decimal_digits);
  const char *rest = fraction + after;
  if (before + after == 0 || before > 400 || after > 1100) return false;
  memcpy(number->digits, whole, before);
  memcpy(number->digits + before, fraction, after);
  number->length = (int)(before + after);
  number->exponent = -(int)after;
  if (*rest == 'e' || *rest == 'E') {
    bool minus;
    const char *const power = skip_sign(rest + 1, &minus);
    rest = power + strspn(power, decimal_digits);
    if (rest == power || rest - power > 3) return false;
    number->exponent += minus ? -atoi(power) : atoi(power);
  }
  if (*rest != 0) return false;
  if (marked) {
    const bool comma = whole[before] == ',';
    const bool doubtful = before >= 1 && before <= 3 && *whole != '0' && after == 3 && !fraction[3];
    sure_mark[comma] |= !doubtful;
    if (doubtful && doubtful_line[comma] == 0) doubtful_line[comma] = line_number;
  }
  return true;
}

/* Such a number stands only if the rest of the sheet settles what its mark is. */
static void check_marks(void) {
  const bool point = !sure_mark[1] && (sure_mark[0] || delimiter == ',');
  const bool comma = sure_mark[1] && !sure_mark[0];
  const unsigned long at = !point && doubtful_line[0] ? doubtful_line[0] : comma ? 0 : doubtful_line[1];
  if (at != 0) {
    line_number = at;
    refuse("a number", "may have a decimal mark or a thousands separator",
           "write 1500 for the whole number, or 1.5000 for the fraction");
  }
}

/* Scales by ten to the `power` and rounds to even. Returns false past 64 bits. */
static bool round_decimal(const struct decimal *number, int power, uint64_t *size, bool *exact) {
  const int kept = number->length + number->exponent + power;
  int first_dropped = 0, i;
  bool more_dropped = false;
  *size = 0;
  for (i = 0; i < kept || i < number->length; i++) {
    const int digit = i < number->length ? number->digits[i] - '0' : 0;
    if (i < kept) {
      if (*size > (UINT64_MAX - (uint64_t)digit) / 10) return false;
      *size = *size * 10 + (uint64_t)digit;
    } else if (i == kept) {
      first_dropped = digit;
    } else {
      more_dropped |= digit != 0;
    }
  }
  *exact = first_dropped == 0 && !more_dropped;
  return first_dropped + (more_dropped || *size % 2 == 1) <= 5 || ++*size != 0;
}

static const char *read_duration(const char *cell, uint64_t *bits) {
  struct decimal number;
  bool exact;
  if (!read_decimal(cell, &number)) return "is not a number of milliseconds";
  if (!round_decimal(&number, 6, bits, &exact) || *bits > (uint64_t)INT64_MAX + number.minus) {
    return "is past the longest time, 292 years";
  }
  *bits = number.minus ? 0 - *bits : *bits;
  return NULL;
}

static const char *read_bool(const char *cell, uint64_t *bits) {
  const bool digit = *cell == '0' || *cell == '1';
  const bool zeros = digit && (cell[1] == '.' || cell[1] == ',') &&
                     (is_word(cell + 2, "0") || is_word(cell + 2, "00"));
  *bits = *cell == '1' || is_word(cell, "true");
  if (zeros) sure_mark[cell[1] == ','] = true;
  return zeros || (digit && cell[1] == 0) || is_word(cell, "true") || is_word(cell, "false")
             ? NULL
             : "is not a BOOL: 0, 1, FALSE or TRUE";
}

static bool read_based(const char *digits, unsigned base, uint64_t *size) {
  static const char all[] = "0123456789ABCDEF";
  *size = 0;
  if (digits[strspn(digits, "_")] == 0 || strlen(digits) > 80) return false;
  for (; *digits != 0; digits++) {
    const char *const found = memchr(all, toupper((unsigned char)*digits), base);
    if (*digits == '_') continue;
    if (found == NULL || *size > UINT64_MAX / base) return false;
    *size = *size * base + (uint64_t)(found - all);
  }
  return true;
}

static const char *read_whole(const char *cell, const struct variable *variable, uint64_t *bits) {
  const unsigned base = starts_with(cell, "2#") ? 2 : starts_with(cell, "8#") ? 8 : 16;
  const uint64_t most = UINT64_MAX >> (64 - variable->width + (variable->kind == SIGNED));
  struct decimal number;
  bool exact = true;
  number.minus = false;
  if (base != 16 || starts_with(cell, "16#")) {
    if (!read_based(strchr(cell, '#') + 1, base, bits)) return "is not a whole number of its type";
  } else if (!read_decimal(cell, &number) || !round_decimal(&number, 0, bits, &exact) || !exact) {
    return "is not a whole number of its type";
  }
  if (*bits > (!number.minus ? most : variable->kind == SIGNED ? most + 1 : 0)) {
    return "does not fit its type";
  }
  *bits = number.minus ? 0 - *bits : *bits;
  return NULL;
}

static double nearest(const char *text, unsigned width) {
  return width == 32 ? (double)strtof(text, NULL) : strtod(text, NULL);
}

static const char *read_float(const char *cell, unsigned width, uint64_t *bits) {
  const char *const word = cell + (*cell == '+' || *cell == '-');
  struct decimal number;
  double value;
  if (is_word(word, "nan") || is_word(word, "inf") || is_word(word, "infinity")) {
    value = strtod(cell, NULL);
  } else {
    if (!read_decimal(cell, &number)) return "is not a number";
    sprintf(number.digits + number.length, "e%d", number.exponent);
    value = nearest(number.digits, width);
    if (isinf(value)) return "does not fit its type";
    value = number.minus && (value != 0 || *cell == '-') ? -value : value;
  }
  *bits = width == 32 ? plc_f32_bits((float)value) : plc_f64_bits(value);
  return NULL;
}

/* Takes `count` digits for a number up to `most`, after the character `mark` unless that is 0. */
static bool take_field(const char **text, char mark, int count, int most, int64_t *field) {
  if (mark != 0 && **text != mark) return false;
  *text += mark != 0;
  for (*field = 0; count > 0; count--, ++*text) {
    if (!isdigit((unsigned char)**text)) return false;
    *field = *field * 10 + (**text - '0');
  }
  return *field <= most;
}

/* Days from 1970 to the first of a month, which may be the 13th. */
static int64_t month_start(int64_t year, int64_t month) {
  const int64_t years = year - (month < 3), months = (month + 9) % 12;
  return years * 365 + years / 4 - years / 100 + years / 400 + (153 * months + 2) / 5 - 719468;
}

static bool take_date(const char **text, int64_t *days) {
  int64_t year, month, day;
  if (!take_field(text, 0, 4, 9999, &year) || !take_field(text, '-', 2, 12, &month) ||
      !take_field(text, '-', 2, 31, &day) || month == 0 || day == 0) {
    return false;
  }
  *days = month_start(year, month) + day - 1;
  return *days < month_start(year, month + 1);
}

static bool take_time(const char **text, int64_t *time) {
  int64_t hour, minute, second = 0, digit, unit = SECOND;
  if (!take_field(text, 0, 2, 23, &hour) || !take_field(text, ':', 2, 59, &minute)) return false;
  *time = (hour * 60 + minute) * 60 * SECOND;
  if (**text == 0) return true;
  if (!take_field(text, ':', 2, 59, &second)) return false;
  *time += second * SECOND;
  if (**text != '.') return true;
  for (++*text; unit > 1 && take_field(text, 0, 1, 9, &digit);) *time += digit * (unit /= 10);
  return true;
}

static const char *read_moment(const char *cell, unsigned kind, uint64_t *bits) {
  const char *text = strchr(cell, '#') != NULL ? strchr(cell, '#') + 1 : cell;
  int64_t days = 0, time = 0;
  bool good = kind == TIME_OF_DAY || take_date(&text, &days);
  if (good && kind == MOMENT) good = *text != 0 && strchr("- Tt", *text++) != NULL;
  if (!good || (kind != DATE && !take_time(&text, &time)) || *text != 0) {
    return "is not written like D#2024-01-31, TOD#23:59:00 or DT#2024-01-31-23:59:00";
  }
  *bits = (uint64_t)days * (uint64_t)DAY + (uint64_t)time;
  return days > 106751 || days < -106752 || (days < 0) != (*bits > (uint64_t)INT64_MAX)
             ? "is more than 292 years from 1970"
             : NULL;
}

static const char *read_label(const char *cell, const struct variable *variable, uint64_t *bits) {
  const char *bare = cell + strlen(cell);
  uint32_t i;
  if (strncmp(cell, "unnamed#", 8) == 0 && variable->kind != BOOLEAN) {
    const char *const digits = cell + 8 + (cell[8] == '-');
    if (*digits != '\0' && digits[strspn(digits, "0123456789")] == '\0') {
      return read_whole(cell + 8, variable, bits);
    }
  }
  while (bare > cell && bare[-1] != '#' && bare[-1] != '.') bare--;
  for (i = 0; i < variable->labels; i++) {
    const struct label *const label = &subject.labels[variable->first_label + i];
    *bits = (uint64_t)label->value;
    /* A number takes no prefix, or 1.0 would be read as 0. */
    if (is_word(strchr("-0123456789", label->text[0]) ? cell : bare, label->text)) return NULL;
  }
  return "is no value of its enumeration";
}

/* A text as the program holds it, with room for every character as an escape. */
static uint16_t units[65536];

static const char *read_text(const struct cell *cell, uint16_t *to, size_t room) {
  size_t from, length = 0;
  bool quoted;
  if (!plc_text_from_utf8(units, 65535, cell->text, cell->length)) return "is not UTF-8 text";
  quoted = units[0] >= 2 && units[1] == '\'' && units[units[0]] == '\'';
  for (from = 1u + quoted; from + quoted <= units[0]; from++) {
    uint16_t c = units[from];
    if (quoted && c == '$' && from + 1 < units[0]) {
      const uint16_t next = units[from + 1], last = units[from + 2];
      if (next < 128 && last < 128 && isxdigit(next) && isxdigit(last)) {
        const char code[3] = {(char)next, (char)last, 0};
        c = (uint16_t)strtoul(code, NULL, 16);
        from += 2;
      } else if (next == '$' || next == '\'') {
        c = units[++from];
      }
    }
    if (length == room) return "is longer than its variable";
    to[++length] = c;
  }
  to[0] = (uint16_t)length;
  return NULL;
}

/* Text that a spreadsheet would take for a formula, or that would not read back, is a literal. */
static void print_text(const uint16_t *text) {
  static char printed[3 * 65536 + 8];
  const size_t length = text[0];
  bool literal = length > 0 && text[1] < 128 && strchr("=+-@'", text[1]) != NULL;
  size_t at, end = 0;
  for (at = 1; at <= length; at++) {
    const unsigned c = text[at];
    literal |= c < 32 || (c >= 127 && c < 160) || ((at == 1 || at == length) && (c & ~128u) == 32);
  }
  if (literal) printed[end++] = '\'';
  for (at = 1; at <= length; at += units[0]) {
    const unsigned c = text[at];
    units[0] = c >> 10 == 0x36 && at < length && text[at + 1] >> 10 == 0x37 ? 2 : 1;
    memcpy(units + 1, text + at, units[0] * sizeof *text);
    if (literal && (c < 32 || (c > 126 && c < 256))) {
      end += (size_t)sprintf(printed + end, "$%02X", c);
    } else {
      if (literal && (c == '$' || c == '\'')) printed[end++] = '$';
      end += plc_text_to_utf8(printed + end, 5, units);
    }
  }
  strcpy(printed + end, literal ? "'" : "");
  print_cell(printed);
}

/* Prints a point and the digits of a fraction, without its last zeros; for 0, nothing. */
static void print_fraction(uint64_t fraction, int digits) {
  if (fraction == 0) return;
  for (; fraction % 10 == 0; fraction /= 10) digits--;
  printf(".%0*" PRIu64, digits, fraction);
}

static void print_duration(int64_t time) {
  printf("%s%" PRIu64, time < 0 ? "-" : "", plc_magnitude(time) / 1000000);
  print_fraction(plc_magnitude(time) % 1000000, 6);
}

static void print_moment(int64_t moment, unsigned kind) {
  const int64_t time = plc_time_of_day(moment), days = moment / DAY - (moment % DAY < 0);
  const int seconds = (int)(time / SECOND);
  int year = 1968 + (int)(days / 365), month = 1;
  while (month_start(year + 1, 1) <= days) year++;
  while (month_start(year, month + 1) <= days) month++;
  fputs(kind == DATE ? "D#" : kind == MOMENT ? "DT#" : "TOD#", stdout);
  if (kind != TIME_OF_DAY) {
    printf("%04d-%02d-%02d", year, month, (int)(days - month_start(year, month)) + 1);
  }
  if (kind != DATE) {
    printf("%s%02d:%02d:%02d", kind == MOMENT ? "-" : "", seconds / 3600, seconds / 60 % 60,
           seconds % 60);
    print_fraction((uint64_t)(time % SECOND), 9);
  }
}

/* The fewest digits, and at least two, that read back exactly: 0.5, 120.0, 1.0E10. */
static void print_float(double value, unsigned width) {
  char digits[40];
  int count, exponent, point, i;
  if (!isfinite(value)) {
    fputs(isnan(value) ? "NaN" : value < 0 ? "-Infinity" : "Infinity", stdout);
    return;
  }
  if (signbit(value)) putchar('-');
  count = 1;
  do {
    snprintf(digits, sizeof digits, "%.*e", count++, fabs(value));
  } while (count < 17 && nearest(digits, width) != fabs(value));
  exponent = atoi(digits + count + 2);
  memmove(digits + 1, digits + 2, (size_t)count - 1);
  while (count > 1 && digits[count - 1] == '0') count--;
  point = exponent >= -3 && exponent < 7 ? exponent : 0;
  for (i = point < 0 ? point : 0; i < count || i <= point + 1; i++) {
    putchar(i >= 0 && i < count ? digits[i] : '0');
    if (i == point) putchar('.');
  }
  if (point != exponent) printf("E%d", exponent);
}
