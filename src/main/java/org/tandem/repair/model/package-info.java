/**
 * The repair as Timefold sees it: tours of duties, the slots that time them, and the rules that score them. Uses the
 * rules of time and the model.
 */
package org.tandem.repair.model;
