/** Reads PLCopen XML into the untyped project. */
@NullMarked
package org.scanless.importers.xml;

import org.jspecify.annotations.NullMarked;
