/** Takes a build, and gives {@code analysis.json}; and reads a build's options back from that. */
@NullMarked
package org.scanless.report.output.json;

import org.jspecify.annotations.NullMarked;
