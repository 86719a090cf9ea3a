/** The program for a stock PLC, as standard IL and ST. */
@NullMarked
package org.scanless.codegen.portable;

import org.jspecify.annotations.NullMarked;
