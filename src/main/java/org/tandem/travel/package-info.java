/**
 * Puts a day on the road: finds its map and its addresses, and computes its travel times with an embedded GraphHopper.
 * Start at {@link org.tandem.travel.RoadAtlas}. Nothing here calls the network. Uses only {@code day}.
 */
package org.tandem.travel;
