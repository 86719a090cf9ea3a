/** The enhanced data-flow graph (EDFG): one scan as a pure function. */
@NullMarked
package org.scanless.edfg.graph;

import org.jspecify.annotations.NullMarked;
