/** Takes the response times, and gives {@code response-times.csv}. */
@NullMarked
package org.scanless.report.output.csv;

import org.jspecify.annotations.NullMarked;
