/** Takes a program or its graph, and gives a machine that runs it scan by scan. */
@NullMarked
package org.scanless.verifier.sim;

import org.jspecify.annotations.NullMarked;
