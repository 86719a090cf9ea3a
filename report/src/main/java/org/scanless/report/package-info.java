/**
 * Takes all that a build worked out, as a {@link org.scanless.report.Build}, and gives what its
 * user is told. The stages are {@code sheet} and {@code path}, then {@code timing} and {@code
 * deadline}, then {@code response}, and last {@code output} or {@code explain}; {@code finding}
 * stands beside them. This package holds the names and units that they share.
 */
@NullMarked
package org.scanless.report;

import org.jspecify.annotations.NullMarked;
