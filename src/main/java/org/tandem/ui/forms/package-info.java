/** The dialogs in which a dispatcher edits a day and reports its incidents. The board asks for them. */
package org.tandem.ui.forms;
