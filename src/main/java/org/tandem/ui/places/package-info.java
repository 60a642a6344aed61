/** Choosing where something is, by its address, its coordinates or a marker on the map. Knows no day and no form. */
package org.tandem.ui.places;
