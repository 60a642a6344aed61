/** Plain pages from Qute templates, for what must work without the board: logging in and out. */
package org.tandem.pages;
