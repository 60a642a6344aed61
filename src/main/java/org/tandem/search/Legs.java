package org.tandem.search;

import java.util.Arrays;
import org.tandem.day.TravelTimes;

/**
 * One mode's travel times, by row and by column, so that a scan around one place reads two arrays only. An extra last
 * place stands for the open end of a route: it is no distance from anywhere.
 */
final class Legs {
    final int[][] from;
    final int[][] into;

    Legs(TravelTimes times) {
        int places = times.size();
        from = new int[places + 1][places + 1];
        into = new int[places + 1][];
        for (int a = 0; a < places; a++) {
            for (int b = 0; b < places; b++) {
                from[a][b] = times.between(a, b);
            }
        }
        int[] column = new int[places + 1];
        for (int b = 0; b <= places; b++) {
            for (int a = 0; a <= places; a++) {
                column[a] = from[a][b];
            }
            into[b] = Arrays.equals(column, from[b]) ? from[b] : column.clone();
        }
    }
}
