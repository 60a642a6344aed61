/**
 * Runs the engines within a time limit, and turns what they find into checked and explained plans. Uses the engines,
 * the rules and the model.
 */
package org.tandem.planner;
