/** What BDDs show of a graph: what each value really depends on, and cheaper logic for it. */
@NullMarked
package org.scanless.edfg.support;

import org.jspecify.annotations.NullMarked;
