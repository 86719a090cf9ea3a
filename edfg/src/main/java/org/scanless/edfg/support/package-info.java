/** What each node's value really depends on. */
@NullMarked
package org.scanless.edfg.support;

import org.jspecify.annotations.NullMarked;
