/**
 * What a dispatcher's forms do, as plain functions: each shows a part of a day as entries, and turns entries back into
 * a day. The days here carry only the travel times that their file brings, never those computed from a road map.
 */
package org.tandem.editing;
