/** Takes the compiled instances and the user's PLCopen project, and gives {@code program.xml}. */
@NullMarked
package org.scanless.codegen.portable.xml;

import org.jspecify.annotations.NullMarked;
