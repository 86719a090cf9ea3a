/**
 * Takes a file in one of scanless's own formats, and gives its content or an error that a user can
 * act on. Also prints the XML ones.
 */
@NullMarked
package org.scanless.partitioner.xml;

import org.jspecify.annotations.NullMarked;
