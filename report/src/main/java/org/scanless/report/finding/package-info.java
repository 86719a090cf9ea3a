/**
 * Takes the program as written and its graph, and gives what is likely to be a mistake; see
 * docs/findings.md. {@code Walk} notes what one {@code Scan} does, and {@code Findings} runs each
 * rule, one a file, on that.
 */
@NullMarked
package org.scanless.report.finding;

import org.jspecify.annotations.NullMarked;
