/** Puts ladder and function block diagrams in order, and turns them into statements. */
@NullMarked
package org.scanless.importers.drawing;

import org.jspecify.annotations.NullMarked;
