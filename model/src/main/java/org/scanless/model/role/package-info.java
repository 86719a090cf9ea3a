/** What each variable is called, and whether it is an input, an output, kept or external. */
@NullMarked
package org.scanless.model.role;

import org.jspecify.annotations.NullMarked;
