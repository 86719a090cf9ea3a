/** The stages of each job, in order. This is internal: users call {@code org.scanless.api}. */
@NullMarked
package org.scanless.pipeline;

import org.jspecify.annotations.NullMarked;
