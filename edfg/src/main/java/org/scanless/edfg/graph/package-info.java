/**
 * The enhanced data-flow graph (EDFG): one scan as a pure function. Its builder takes operations,
 * and gives a graph that is folded, shared, checked and free of dead code.
 */
@NullMarked
package org.scanless.edfg.graph;

import org.jspecify.annotations.NullMarked;
