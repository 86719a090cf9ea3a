/** Pictures for the report, as SVG. All text in them is escaped. */
@NullMarked
package org.scanless.report.draw;

import org.jspecify.annotations.NullMarked;
