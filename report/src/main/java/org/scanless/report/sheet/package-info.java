/** The timing sheet: the delays, intervals and deadlines that a user states. */
@NullMarked
package org.scanless.report.sheet;

import org.jspecify.annotations.NullMarked;
