/** The way in: from a user's files to the source model. */
@NullMarked
package org.scanless.importers;

import org.jspecify.annotations.NullMarked;
