/** Change detection in code, for a PLC that has no guard unit. */
@NullMarked
package org.scanless.partitioner.software;

import org.jspecify.annotations.NullMarked;
