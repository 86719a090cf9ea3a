/**
 * Takes the graph of a whole program, and gives for each program instance a schedule that means the
 * same on every PLC.
 */
@NullMarked
package org.scanless.codegen.portable.compile;

import org.jspecify.annotations.NullMarked;
