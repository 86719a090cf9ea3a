/** Takes a graph, and gives what each value really depends on. */
@NullMarked
package org.scanless.edfg.support;

import org.jspecify.annotations.NullMarked;
