static program_state state;
static bool taken_table[sizeof variable_table / sizeof *variable_table];

static void start(void) { program_init(&state); }

static void step(int64_t now) { program_scan(&state, now); }

const struct replay_subject subject = {
    &state, start, step, variable_table, taken_table, label_table, output_table, name_table,
    sizeof name_table / sizeof *name_table - 1};
