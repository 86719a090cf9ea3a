/** Takes a graph, and gives one with the same behaviour and no more Boolean gates. */
@NullMarked
package org.scanless.edfg.minimize;

import org.jspecify.annotations.NullMarked;
