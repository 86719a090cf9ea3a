/** Turns the graph into a Boolean circuit, and parts of that into a scanner's entries. */
@NullMarked
package org.scanless.codegen.engine.logic;

import org.jspecify.annotations.NullMarked;
