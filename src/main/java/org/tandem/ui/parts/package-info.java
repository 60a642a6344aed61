/** Small pieces that the board, the forms and the supervisors' pages share. Of the views, uses only the wording. */
package org.tandem.ui.parts;
