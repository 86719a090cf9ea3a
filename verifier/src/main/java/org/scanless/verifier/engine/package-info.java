/**
 * A model of the action engine, which shares no code with the mapper but the readers of its files.
 */
@NullMarked
package org.scanless.verifier.engine;

import org.jspecify.annotations.NullMarked;
