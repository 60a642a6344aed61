/** Uploading a day, for the first time or again, and the addresses that uploads have taught the organisation. */
package org.tandem.ui.upload;
