package org.scanless.importers.syntax;

import org.scanless.model.diagnostic.Origin;

/**
 * Text that the binder parses where it is needed: an expression, a bound or a body.
 *
 * @param origin the line of the text's first character; also its column, if that is known
 */
public record Snippet(String text, Origin origin) {}
