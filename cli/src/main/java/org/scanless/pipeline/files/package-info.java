/** Writes to the disk so that a failure or an interrupt leaves nothing half done. */
@NullMarked
package org.scanless.pipeline.files;

import org.jspecify.annotations.NullMarked;
