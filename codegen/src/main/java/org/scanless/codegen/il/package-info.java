/** Takes a schedule, and gives standard IL. The ST printers use its names and declarations too. */
@NullMarked
package org.scanless.codegen.il;

import org.jspecify.annotations.NullMarked;
