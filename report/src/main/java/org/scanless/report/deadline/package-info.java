/** Deadlines: which paths they are about, whether their condition holds, and their verdicts. */
@NullMarked
package org.scanless.report.deadline;

import org.jspecify.annotations.NullMarked;
