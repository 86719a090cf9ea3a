/**
 * Takes a build, and gives the report as XHTML. Java gathers plain values, and the templates lay
 * them out.
 */
@NullMarked
package org.scanless.report.output.page;

import org.jspecify.annotations.NullMarked;
