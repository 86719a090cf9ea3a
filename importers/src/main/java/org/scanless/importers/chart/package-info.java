/** Turns sequential function charts into step flags, timers and statements; see docs/sfc.md. */
@NullMarked
package org.scanless.importers.chart;

import org.jspecify.annotations.NullMarked;
