/** What drives one variable, in words or as a graph; see docs/explain.md. */
@NullMarked
package org.scanless.report.explain;

import org.jspecify.annotations.NullMarked;
