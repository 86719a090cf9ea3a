/** Wait-statement processes as they were written, for the master's back end and for findings. */
@NullMarked
package org.scanless.model.process;

import org.jspecify.annotations.NullMarked;
