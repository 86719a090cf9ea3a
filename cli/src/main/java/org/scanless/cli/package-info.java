/** The command line, and the pipeline behind it. */
@NullMarked
package org.scanless.cli;

import org.jspecify.annotations.NullMarked;
