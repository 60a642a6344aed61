/**
 * Makes sense of tables for any {@link org.tandem.sheets.columns.Form}: finds its sheet, header and columns, reads its
 * cells, asks about what is ambiguous, and collects every mistake with its place. Knows no visit and no worker.
 *
 * <p>A new kind of upload declares its forms, starts a {@link org.tandem.sheets.columns.Reading}, makes its values of
 * the rows, and hands the {@link org.tandem.sheets.columns.Review} to the preview.
 */
package org.tandem.sheets.columns;
