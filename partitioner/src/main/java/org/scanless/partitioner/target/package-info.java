/** The hardware that a build is for, and what its instructions cost. */
@NullMarked
package org.scanless.partitioner.target;

import org.jspecify.annotations.NullMarked;
