package org.tandem.colgen;

/** Something that a solution may pick. Equal columns are the same column. */
public interface Column {
    /** The block of a column that is listed in advance and never priced. */
    int STANDING = -1;

    double cost();

    /** The pricing problem that it comes from, or {@link #STANDING}. */
    int block();

    /** The demands that it meets, each as often as it counts towards it. */
    int[] demands();

    /** How often one solution can pick a standing column. */
    default int most() {
        return 1;
    }
}
