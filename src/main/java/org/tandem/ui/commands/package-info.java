/**
 * What the board's browser code asks of the server: where a visit fits, and to change something or open a dialog.
 * frontend/src/server.ts describes the messages.
 */
package org.tandem.ui.commands;
