/** The command line. It turns arguments into calls of the API, and results into text. */
@NullMarked
package org.scanless.cli;

import org.jspecify.annotations.NullMarked;
