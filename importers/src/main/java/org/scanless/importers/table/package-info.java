/** Reads decision tables and truth tables from CSV. */
@NullMarked
package org.scanless.importers.table;

import org.jspecify.annotations.NullMarked;
