
/* A timer whose phase equals its active input, 0 or 1, is at rest: a call would change nothing. */
#define PLC_IDLE 0u
#define PLC_DONE 1u
#define PLC_RUNNING 2u

#if defined(__GNUC__)
#define PLC_APART __attribute__((noinline))
#define PLC_RARELY(condition) __builtin_expect(condition, 0)
#else
#define PLC_APART
#define PLC_RARELY(condition) (condition)
#endif

/* Blocks to set in a word of `dirty`, that word's bit in `summary`, and the next entry or 0. */
typedef struct { uint32_t blocks, summary, word, next; } program_mark;
