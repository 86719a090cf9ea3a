/**
 * Takes the compiled instances, and gives {@code program.il} and {@code program.st}, with all their
 * declarations.
 */
@NullMarked
package org.scanless.codegen.portable.text;

import org.jspecify.annotations.NullMarked;
