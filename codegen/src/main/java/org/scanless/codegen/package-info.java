/** What all back ends share. */
@NullMarked
package org.scanless.codegen;

import org.jspecify.annotations.NullMarked;
