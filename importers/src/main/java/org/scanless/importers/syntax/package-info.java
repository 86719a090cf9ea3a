/**
 * What each reader gives and the binder takes: a project as it was written, with names and texts
 * not yet resolved or typed. The diagnostics and limits of an import are here too.
 */
@NullMarked
package org.scanless.importers.syntax;

import org.jspecify.annotations.NullMarked;
