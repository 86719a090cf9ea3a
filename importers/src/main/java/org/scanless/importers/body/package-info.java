/** What the binder offers to a front end that turns one body into statements. */
@NullMarked
package org.scanless.importers.body;

import org.jspecify.annotations.NullMarked;
