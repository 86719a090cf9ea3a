/**
 * The Java interface of scanless. Start at {@link org.scanless.api.Scanless#load}.
 *
 * <pre>{@code
 * PlcProgram program = Scanless.load(Path.of("plant.xml"));
 * program.analyse().messages().forEach(System.out::println);
 * BuildResult built = program.build(Path.of("build/plant"));
 * System.out.println(built.proof());
 * }</pre>
 *
 * <p>A program that is written against this package keeps working in later releases. Every other
 * package is internal, whether or not its types are public. A later release may add methods,
 * constants to an enum, and codes of messages; the wording of texts may change.
 *
 * <p>Any number of threads may call at once, also on one program. Results are immutable. Options
 * are not, and a call reads them only while it runs. Nothing is printed. Null is never returned,
 * and as an argument it throws {@link java.lang.NullPointerException}.
 *
 * <p>Bad input, a limit that is exceeded, or a file that cannot be written throws {@link
 * org.scanless.api.ScanlessException}. So does an interrupt of the calling thread, when the stage
 * at hand has ended; no file is then changed. Any other exception, but for a listener's own, is a
 * bug in scanless.
 */
@NullMarked
package org.scanless.api;

import org.jspecify.annotations.NullMarked;
