/** The immutable, typed program that every front end produces. */
@NullMarked
package org.scanless.model.source;

import org.jspecify.annotations.NullMarked;
