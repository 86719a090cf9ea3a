/**
 * Takes a user's files and gives the source model. {@link org.scanless.importers.Importer} is the
 * way in.
 *
 * <ol>
 *   <li>A reader ({@code xml}, {@code text}, {@code table} or {@code process}) turns a file into
 *       the untyped project of {@code syntax}.
 *   <li>{@code bind} resolves the project, and binds IL and ST itself.
 *   <li>Any other body ({@code drawing}, {@code chart}, {@code table} or {@code process}) writes
 *       its own statements through the interfaces of {@code body}, when the binder asks for them.
 * </ol>
 */
@NullMarked
package org.scanless.importers;

import org.jspecify.annotations.NullMarked;
