/**
 * The database: accounts, days with their revisions, proposals, publications and marks, and jobs. Takes and gives plain values; the Panache entities,
 * named {@code *Row}, never leave. Each public method is one transaction. It checks no permission: that is for the use
 * cases, which pass in the organisation that a query is confined to.
 */
package org.tandem.store;
