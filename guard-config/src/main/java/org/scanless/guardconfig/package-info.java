/**
 * Takes a guarded schedule, and gives the memory map, the two LUTs and the files of {@code guard/}.
 */
@NullMarked
package org.scanless.guardconfig;

import org.jspecify.annotations.NullMarked;
