/** The page on which an organisation edits its service templates and the sizes of aircraft types. */
package org.tandem.ui.templates;
