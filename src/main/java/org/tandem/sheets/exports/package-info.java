/** Files to download: a plan as xlsx, CSV, iCalendar and GeoJSON, and the templates for an upload. */
package org.tandem.sheets.exports;
