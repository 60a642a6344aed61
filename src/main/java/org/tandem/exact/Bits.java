package org.tandem.exact;

/** Sets of small numbers as bare words, for the inner loops of pricing. */
final class Bits {
    private Bits() {}

    static long[] empty(int size) {
        return new long[(size + Long.SIZE - 1) / Long.SIZE];
    }

    static boolean has(long[] set, int member) {
        return (set[member >>> 6] & (1L << member)) != 0;
    }

    static void add(long[] set, int member) {
        set[member >>> 6] |= 1L << member;
    }

    static long fold(long[] set) {
        long folded = 0;
        for (long word : set) {
            folded |= word;
        }
        return folded;
    }

    static boolean isSubset(long[] set, long[] of) {
        for (int word = 0; word < set.length; word++) {
            if ((set[word] & ~of[word]) != 0) {
                return false;
            }
        }
        return true;
    }
}
