/** Small pieces that the board, the forms and the supervisors' pages share. Uses no other package of the views. */
package org.tandem.ui.parts;
