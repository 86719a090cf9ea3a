/** Test benches for the Verilog, whose expected values come from the source interpreter. */
@NullMarked
package org.scanless.verifier.rtl;

import org.jspecify.annotations.NullMarked;
