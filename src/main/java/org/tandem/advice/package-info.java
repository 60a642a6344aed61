/** Answers "why is this uncovered?" from the final schedule, in the trade's words. Uses the rules and the model. */
package org.tandem.advice;
