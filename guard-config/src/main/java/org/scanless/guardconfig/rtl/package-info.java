/** The Verilog of the guard unit and the action engine; see docs/verilog.md. */
@NullMarked
package org.scanless.guardconfig.rtl;

import org.jspecify.annotations.NullMarked;
