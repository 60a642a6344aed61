/** Continuity of care: who saw each client lately, and the preference that earns them. Uses the model and the marks. */
package org.tandem.continuity;
