/**
 * Takes a graph, and gives the program for a stock PLC. {@code compile} makes a schedule of each
 * program instance, {@code body} prints its statements, and {@code text} and {@code xml} put those
 * into files.
 */
@NullMarked
package org.scanless.codegen.portable;

import org.jspecify.annotations.NullMarked;
