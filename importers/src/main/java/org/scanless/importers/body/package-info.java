/**
 * What the binder offers to the front end of a drawing, chart, table or process: it takes names,
 * expressions and calls, and gives the statements of one body.
 */
@NullMarked
package org.scanless.importers.body;

import org.jspecify.annotations.NullMarked;
