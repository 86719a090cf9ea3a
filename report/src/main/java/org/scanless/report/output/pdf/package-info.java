/** Takes the report as XHTML, and gives it as a PDF. */
@NullMarked
package org.scanless.report.output.pdf;

import org.jspecify.annotations.NullMarked;
