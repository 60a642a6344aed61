/**
 * The command line. It translates arguments and files, and holds no rules. Only {@code demo} and {@code serve} start
 * Quarkus, so that the file commands open no port and no database and start at once.
 */
package org.tandem.cli;
