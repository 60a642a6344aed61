/** The screens of what outlasts a day: the long-term plans, and the organisation's settings. */
package org.tandem.ui.longterm;
