/**
 * Takes the {@code .hex} files of a folder, and gives the forms that FPGA tools read; see
 * docs/memory-files.md.
 */
@NullMarked
package org.scanless.guardconfig.memory;

import org.jspecify.annotations.NullMarked;
