/** Moves outputs from the CPU to the action engine; see docs/action-engine.md. */
@NullMarked
package org.scanless.codegen.engine;

import org.jspecify.annotations.NullMarked;
