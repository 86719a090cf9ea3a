/**
 * The back ends, a package each: they take a graph or a schedule, and give the text of files. What
 * they share is here.
 */
@NullMarked
package org.scanless.codegen;

import org.jspecify.annotations.NullMarked;
