/**
 * Takes a schedule, and gives ST statements, and the comments that cite the source in ST and IL.
 */
@NullMarked
package org.scanless.codegen.portable.body;

import org.jspecify.annotations.NullMarked;
