/**
 * Resolves names and types, lays out memory and applies the dialect: from a project to the source
 * model.
 */
@NullMarked
package org.scanless.importers.bind;

import org.jspecify.annotations.NullMarked;
