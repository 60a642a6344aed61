/**
 * Mends a schedule after its day has changed, with Timefold, and counts each change as a cost. Uses the placing of
 * visits, the rules and the model.
 */
package org.tandem.repair;
