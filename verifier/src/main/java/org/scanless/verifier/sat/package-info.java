/** Decides questions about one scan with Sat4j, within budgets by count. */
@NullMarked
package org.scanless.verifier.sat;

import org.jspecify.annotations.NullMarked;
