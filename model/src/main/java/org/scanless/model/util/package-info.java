/** Small services that several stages need, and that know nothing of PLC programs. */
@NullMarked
package org.scanless.model.util;

import org.jspecify.annotations.NullMarked;
