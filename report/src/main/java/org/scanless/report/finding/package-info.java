/** What is likely to be a mistake in a program; see docs/findings.md. */
@NullMarked
package org.scanless.report.finding;

import org.jspecify.annotations.NullMarked;
