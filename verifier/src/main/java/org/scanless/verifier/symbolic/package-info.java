/** Takes a program or a hardware unit, and gives one scan of it as terms. */
@NullMarked
package org.scanless.verifier.symbolic;

import org.jspecify.annotations.NullMarked;
