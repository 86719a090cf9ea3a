package org.scanless.model.source;

import java.util.OptionalInt;

/**
 * A schedule for programs.
 *
 * @param interval nanoseconds between starts; 0 if it runs freely or the file gives none
 * @param due the BOOL cell that says whether it runs in this scan; empty for the fastest tasks,
 *     which run in every scan
 */
public record Task(String name, long interval, OptionalInt due) {}
