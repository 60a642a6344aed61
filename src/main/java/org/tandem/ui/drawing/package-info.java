/**
 * Turns a day and its plans into the JSON that the board's browser code draws; drawing.ts and update.ts in
 * frontend/src describe each field.
 * Times are minutes since the day's midnight, and workers, visits and places go by their position in the day.
 * Uses no Vaadin.
 */
package org.tandem.ui.drawing;
