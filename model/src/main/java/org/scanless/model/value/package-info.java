/** Elementary types, their values, and the one definition of each operator and timer. */
@NullMarked
package org.scanless.model.value;

import org.jspecify.annotations.NullMarked;
