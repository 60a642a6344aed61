package org.tandem.exact;

import java.util.BitSet;
import org.tandem.colgen.Measure;

/**
 * Of three visits with one seat each, at most one route takes two (Jepsen, Petersen, Spoorendonk and Pisinger).
 *
 * <p>A path counts only if it stays within the memory between the two, which keeps pricing from having to carry the
 * cut everywhere (Pecin, Pessoa, Poggi and Uchoa).
 *
 * @param memory holds the three visits
 */
record SubsetRow(BitSet visits, BitSet memory) implements Measure<Choice> {
    @Override
    public double of(Choice choice) {
        int pairs = 0;
        if (choice instanceof Path path) {
            boolean half = false;
            for (int visit : path.visits) {
                if (visits.get(visit)) {
                    pairs += half ? 1 : 0;
                    half = !half;
                } else if (half && !memory.get(visit)) {
                    half = false;
                }
            }
        }
        return pairs;
    }
}
