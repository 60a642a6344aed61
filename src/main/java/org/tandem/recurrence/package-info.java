/** The long-term plan: visits and shifts that recur, and the day that they make on a date. Uses only {@code day}. */
package org.tandem.recurrence;
