/** Parses IL and ST: declarations into the untyped project, code into small trees. */
@NullMarked
package org.scanless.importers.text;

import org.jspecify.annotations.NullMarked;
