/**
 * Takes a build with its response times and findings, and gives the summary and the report's files.
 * Each format has a package below this one.
 */
@NullMarked
package org.scanless.report.output;

import org.jspecify.annotations.NullMarked;
