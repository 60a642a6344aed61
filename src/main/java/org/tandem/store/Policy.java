package org.tandem.store;

import org.tandem.continuity.Strength;
import org.tandem.day.Balance;

/**
 * How an organisation wants its days planned.
 *
 * @param balance for each new day that has the usual weights
 * @param continuityDays how far back a visit still makes a worker known to a client
 */
public record Policy(Balance balance, Strength continuity, int continuityDays) {
    public static final Policy USUAL = new Policy(Balance.USUAL, Strength.OFF, 14);
}
