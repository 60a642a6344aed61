package org.tandem.repair.model;

import java.util.List;

/**
 * What the earlier plan says about a slot.
 *
 * @param start the earlier start or, without one, the first that is allowed
 * @param tours those that had it; none for a visit that is new or was uncovered
 * @param held those of them that may not give it up
 * @param owed the seats to be filled before any that the earlier plan left empty
 * @param shared whether workers outside the repair count on its seats being filled
 * @param begun whether it stands for work that has begun
 */
public record Promise(long start, List<Integer> tours, List<Integer> held, int owed, boolean shared, boolean begun) {

    /** How many of the owed seats a crew of this size leaves empty. */
    public int debtAt(int crew) {
        return Math.max(0, owed - crew);
    }
}
