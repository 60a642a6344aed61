/**
 * Branch-and-price for any problem that picks columns to meet demands. It knows nothing of routes: a
 * {@link org.tandem.colgen.Model} supplies the pricing and the branching. Uses OR-Tools' GLOP, and nothing in Tandem.
 *
 * <p>No proof rests on the linear solver's accuracy. Its duals only suggest prices; the bound is worked out from those
 * prices and from exact pricing, and is valid for any prices at all.
 */
package org.tandem.colgen;
