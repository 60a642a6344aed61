package org.tandem.day;

/**
 * Something wrong or doubtful in what a user gave.
 *
 * @param where the place in the input, such as {@code visits[3].minutes (visit "lift"), line 12}
 * @param what the cause and, where one is known, the cure, in whole sentences
 */
public record Mistake(String where, String what) {
    @Override
    public String toString() {
        return where + ": " + what;
    }
}
