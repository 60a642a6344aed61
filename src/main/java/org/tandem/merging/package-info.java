/**
 * Brings an edited file into a day that has changed since the file was made, and says what differs between two days.
 * Uses only the model.
 */
package org.tandem.merging;
