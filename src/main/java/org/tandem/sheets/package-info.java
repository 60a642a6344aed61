/**
 * Days as spreadsheets of visits and workers: {@link org.tandem.sheets.DaySheets} reads them, and
 * {@link org.tandem.sheets.DayListings} writes them so that they read back as the same day.
 */
package org.tandem.sheets;
