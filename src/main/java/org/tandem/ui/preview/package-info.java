/**
 * The preview of uploaded spreadsheets, for any form: tables whose columns can be mapped and whose cells can be mended,
 * beside their questions and mistakes. Knows no day.
 */
package org.tandem.ui.preview;
