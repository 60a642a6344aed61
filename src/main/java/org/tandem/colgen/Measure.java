package org.tandem.colgen;

/** A sum over the picked columns that a cut or a branch can limit. Equal measures share a row. */
public interface Measure<C> {
    /** What one pick of the column adds; never negative. */
    double of(C column);
}
