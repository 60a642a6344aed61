/** The fields that forms are made of. They hold entries and show mistakes, and judge nothing. */
package org.tandem.ui.inputs;
