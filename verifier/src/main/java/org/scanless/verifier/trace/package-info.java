/** Reads, replays and writes traces. */
@NullMarked
package org.scanless.verifier.trace;

import org.jspecify.annotations.NullMarked;
