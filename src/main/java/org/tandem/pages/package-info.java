/** The pages that Qute renders on the server: the login, a worker's round and the printable sheets. Holds no rules. */
package org.tandem.pages;
