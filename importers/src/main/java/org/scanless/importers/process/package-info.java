/** Reads wait-statement processes. */
@NullMarked
package org.scanless.importers.process;

import org.jspecify.annotations.NullMarked;
