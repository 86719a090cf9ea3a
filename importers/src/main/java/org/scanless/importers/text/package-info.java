/**
 * Takes IL and ST text. {@code ProjectReader} gives the untyped project, in which bodies stay text.
 * {@code CodeReader} and {@code ClauseReader} parse a body into small trees when the binder reaches
 * it.
 */
@NullMarked
package org.scanless.importers.text;

import org.jspecify.annotations.NullMarked;
