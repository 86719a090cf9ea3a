package org.scanless.model.source;

/**
 * The form that a chart, table or process had before it became statements, for findings and back
 * ends that speak of that form. The statements alone say what the program means.
 */
public interface Outline {}
