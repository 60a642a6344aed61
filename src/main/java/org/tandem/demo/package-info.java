/** A fictional town, generated as OpenStreetMap data, and a day of home care in it. Uses only {@code day}. */
package org.tandem.demo;
