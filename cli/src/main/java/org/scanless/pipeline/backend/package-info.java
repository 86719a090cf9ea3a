/** Calls each back end, and names its files in the build folder. */
@NullMarked
package org.scanless.pipeline.backend;

import org.jspecify.annotations.NullMarked;
