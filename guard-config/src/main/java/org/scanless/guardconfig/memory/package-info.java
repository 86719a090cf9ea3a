/** The LUTs and event tables in the forms that FPGA tools read; see docs/memory-files.md. */
@NullMarked
package org.scanless.guardconfig.memory;

import org.jspecify.annotations.NullMarked;
