/**
 * Errors, warnings and notes as data, with the places in a user's files that they cite. Every stage
 * gives these; only the command line prints them.
 */
@NullMarked
package org.scanless.model.diagnostic;

import org.jspecify.annotations.NullMarked;
