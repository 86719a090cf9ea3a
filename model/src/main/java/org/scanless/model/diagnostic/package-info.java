/** Errors and warnings as data. */
@NullMarked
package org.scanless.model.diagnostic;

import org.jspecify.annotations.NullMarked;
