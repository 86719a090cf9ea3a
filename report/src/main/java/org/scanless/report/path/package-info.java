/** Finds how a change of each input can reach each output, and in how many scans. */
@NullMarked
package org.scanless.report.path;

import org.jspecify.annotations.NullMarked;
