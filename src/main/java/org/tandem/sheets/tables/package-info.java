/** CSV and xlsx files as grids of cells, read within stated limits and written safely. Knows no column's meaning. */
package org.tandem.sheets.tables;
