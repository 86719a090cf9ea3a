/**
 * The immutable, typed program that every front end gives, and that the lowering and the source
 * interpreter take. Start at {@link org.scanless.model.source.Program}.
 */
@NullMarked
package org.scanless.model.source;

import org.jspecify.annotations.NullMarked;
