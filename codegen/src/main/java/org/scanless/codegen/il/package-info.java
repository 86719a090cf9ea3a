/** Prints a schedule as standard IL. */
@NullMarked
package org.scanless.codegen.il;

import org.jspecify.annotations.NullMarked;
