/** The use cases of long-term plans: keeping and changing them, filling days from them, and keeping those in step. */
package org.tandem.longterm;
