package org.tandem.ui.drawing;

/** One labelled line of the details below the Gantt. */
record Fact(String term, String text) {}
