/** Plans the areas, the nested entry tests and their triggers for a guard unit. */
@NullMarked
package org.scanless.partitioner.guard;

import org.jspecify.annotations.NullMarked;
