/** What can happen to a day once it is planned, each as a change to that day. Uses the rules and the model. */
package org.tandem.repair.incident;
