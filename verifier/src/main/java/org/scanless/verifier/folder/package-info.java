/**
 * Takes a source and the files that were built from it, and gives what is proved of each: {@code
 * verify}.
 */
@NullMarked
package org.scanless.verifier.folder;

import org.jspecify.annotations.NullMarked;
