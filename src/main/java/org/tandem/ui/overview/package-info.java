/** The supervisors' pages: uncovered work with its remedies, and charts. The board links here by path alone. */
package org.tandem.ui.overview;
