package org.tandem.repair.model;

import java.util.List;

/**
 * What the earlier plan says about a slot.
 *
 * @param start the earlier start or, without one, the first that is allowed
 * @param tours those that had it; none for a visit that is new or was uncovered
 * @param held those of them that may not give it up
 * @param begun whether it stands for work that has begun
 */
public record Promise(long start, List<Integer> tours, List<Integer> held, boolean begun) {}
