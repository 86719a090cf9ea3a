/**
 * Takes a program and the user's role options. Gives the name of each variable, and whether it is
 * an input, an output, kept or external.
 */
@NullMarked
package org.scanless.model.role;

import org.jspecify.annotations.NullMarked;
