/** The memory map and the two LUTs of the guard unit, and their files. */
@NullMarked
package org.scanless.guardconfig;

import org.jspecify.annotations.NullMarked;
