/** What a build tells its user: response times, the summary, and the report's files. */
@NullMarked
package org.scanless.report;

import org.jspecify.annotations.NullMarked;
