/** Reads and writes scanless's own XML formats. */
@NullMarked
package org.scanless.partitioner.xml;

import org.jspecify.annotations.NullMarked;
