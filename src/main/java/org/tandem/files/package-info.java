/**
 * The file formats: day files, plan files, and the HHCRSP and Solomon benchmarks. JSON goes no further than this
 * package. Readers list every mistake with its place before they refuse a file. Uses the rules and the model.
 */
package org.tandem.files;
