/** Prices scans, and turns a route's scans into time. */
@NullMarked
package org.scanless.report.timing;

import org.jspecify.annotations.NullMarked;
