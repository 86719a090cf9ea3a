/** Takes a program and its roles, and gives the graph of one scan. */
@NullMarked
package org.scanless.edfg.lower;

import org.jspecify.annotations.NullMarked;
