/**
 * Takes a build and one variable, and gives what drives it, in words or as a graph; see
 * docs/explain.md.
 */
@NullMarked
package org.scanless.report.explain;

import org.jspecify.annotations.NullMarked;
