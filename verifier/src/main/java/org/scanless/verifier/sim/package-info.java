/** Machines that run a program scan by scan: as written, as a graph, and as blocks. */
@NullMarked
package org.scanless.verifier.sim;

import org.jspecify.annotations.NullMarked;
