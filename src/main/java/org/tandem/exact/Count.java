package org.tandem.exact;

import org.tandem.colgen.Measure;

/** Something that is a whole number in every schedule, and so can be branched on. */
sealed interface Count extends Measure<Choice> {

    /** The workers who have any visit. */
    record Routes() implements Count {
        @Override
        public double of(Choice choice) {
            return choice instanceof Path ? 1 : 0;
        }
    }

    /** The cost of all empty seats, in units of which it is always a whole number. */
    record Uncovered(double unit) implements Count {
        @Override
        public double of(Choice choice) {
            return choice instanceof Vacancy ? Math.rint(choice.cost() / unit) : 0;
        }
    }

    /** What all preference points are worth, in units of which it is always a whole number. None may be negative. */
    record Points(double unit) implements Count {
        @Override
        public double of(Choice choice) {
            double worth = 0;
            if (choice instanceof Path path) {
                for (int visit : path.visits) {
                    worth -= path.workers.liking[visit];
                }
            }
            return Math.rint(worth / unit);
        }
    }

    /** The empty seats of a partial visit; for any other visit, 1 if it is uncovered. */
    record Empty(int visit) implements Count {
        @Override
        public double of(Choice choice) {
            return choice instanceof Vacancy vacancy && vacancy.visit == visit ? 1 : 0;
        }
    }

    /** The workers of one class who are on a visit. */
    record Presence(int workerClass, int visit) implements Count {
        @Override
        public double of(Choice choice) {
            int calls = 0;
            if (choice instanceof Path path && path.block() == workerClass) {
                for (int each : path.visits) {
                    calls += each == visit ? 1 : 0;
                }
            }
            return calls;
        }
    }

    /** The workers who go straight from one visit to another. Either may be home. */
    record Arc(int from, int to) implements Count {
        @Override
        public double of(Choice choice) {
            int uses = 0;
            if (choice instanceof Path path) {
                for (int position = 0; position <= path.visits.length; position++) {
                    uses += path.stopAt(position) == to && path.stopAt(position - 1) == from ? 1 : 0;
                }
            }
            return uses;
        }
    }
}
