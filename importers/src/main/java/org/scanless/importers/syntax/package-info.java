/** A project as it was written: names and texts, not yet resolved or typed. */
@NullMarked
package org.scanless.importers.syntax;

import org.jspecify.annotations.NullMarked;
