/**
 * Elementary types, their values, and the one definition of each operator and timer. Folding and
 * simulation both call these, and each back end must match them.
 */
@NullMarked
package org.scanless.model.value;

import org.jspecify.annotations.NullMarked;
