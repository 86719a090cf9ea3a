/* This program has no image: nothing but text can be written from outside. */
#define is_busy(plc) false
#define accept_changes(plc) (void)0
