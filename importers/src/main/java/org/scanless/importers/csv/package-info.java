/** Reads CSV files as people and spreadsheets save them. */
@NullMarked
package org.scanless.importers.csv;

import org.jspecify.annotations.NullMarked;
