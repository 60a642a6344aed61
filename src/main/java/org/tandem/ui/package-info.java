/**
 * The dispatch board: Vaadin views around the Gantt, the map and the tray of frontend/. It holds no rules, and acts only
 * through the use cases.
 */
package org.tandem.ui;
