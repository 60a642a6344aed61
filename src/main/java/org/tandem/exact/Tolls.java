package org.tandem.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandem.colgen.Measure;
import org.tandem.colgen.Prices;

/** The master's prices, laid out as what a path pays or earns at each step. */
final class Tolls {
    /** What each route pays for being one. */
    final double ofRoute;

    /** For each visit, the subset rows that count it, and those that remember through it. */
    final long[][] rowsCounting;

    final long[][] rowsRemembering;

    /** For each visit, the priced time cuts that it is in. */
    final List<List<Toll<TimeCut>>> timeCuts = new ArrayList<>();

    /** A row that is paid for by the unit. */
    record Toll<M>(M measure, double amount) {}

    private final Prices<Choice> prices;
    private final double[] ofSubsetRows;
    private final double[] @Nullable [] ofArcs;
    private final List<Toll<Count.Presence>> presences = new ArrayList<>();

    /** A limit on the total of the points makes each of them worth more, or less. */
    private double likingFactor = 1;

    Tolls(int visits, Prices<Choice> prices) {
        this.prices = prices;
        ofArcs = new double[visits + 1][];
        List<Toll<SubsetRow>> subsetRows = new ArrayList<>();
        for (int visit = 0; visit < visits; visit++) {
            timeCuts.add(new ArrayList<>(0));
        }
        double route = 0;
        for (int i = 0; i < prices.limits().size(); i++) {
            Measure<Choice> measure = prices.limits().get(i).measure();
            double amount = -prices.ofLimit(i);
            if (amount == 0) {
                continue;
            }
            if (measure instanceof Count.Routes) {
                route += amount;
            } else if (measure instanceof Count.Points points) {
                likingFactor -= amount / points.unit();
            } else if (measure instanceof Count.Arc arc) {
                double[] row = ofArcs[arc.from()] == null ? new double[visits + 1] : ofArcs[arc.from()];
                row[arc.to()] += amount;
                ofArcs[arc.from()] = row;
            } else if (measure instanceof Count.Presence presence) {
                presences.add(new Toll<>(presence, amount));
            } else if (measure instanceof SubsetRow row) {
                subsetRows.add(new Toll<>(row, amount));
            } else if (measure instanceof TimeCut cut) {
                timeCuts.get(cut.first()).add(new Toll<>(cut, amount));
                timeCuts.get(cut.second()).add(new Toll<>(cut, amount));
            }
        }
        ofRoute = route;
        ofSubsetRows = subsetRows.stream().mapToDouble(Toll::amount).toArray();
        rowsCounting = new long[visits][Bits.empty(subsetRows.size()).length];
        rowsRemembering = new long[visits][Bits.empty(subsetRows.size()).length];
        for (int i = 0; i < subsetRows.size(); i++) {
            int index = i;
            subsetRows.get(i).measure().visits().stream().forEach(visit -> Bits.add(rowsCounting[visit], index));
            subsetRows.get(i).measure().memory().stream().forEach(visit -> Bits.add(rowsRemembering[visit], index));
        }
    }

    int subsetRowCount() {
        return ofSubsetRows.length;
    }

    /** Of the demands that the workers can meet at the visit, the one that pays best. */
    int bestDemand(WorkerClass workers, int visit) {
        int best = workers.demands[visit][0];
        for (int demand : workers.demands[visit]) {
            best = prices.ofDemand(demand) > prices.ofDemand(best) ? demand : best;
        }
        return best;
    }

    /** What the workers pay at each visit, whenever they start it; negative where they earn. */
    double[] ofVisits(WorkerClass workers) {
        double[] tolls = new double[workers.home];
        Arrays.setAll(
                tolls,
                visit -> workers.canTake(visit)
                        ? likingFactor * workers.liking[visit] - prices.ofDemand(bestDemand(workers, visit))
                        : 0);
        for (Toll<Count.Presence> toll : presences) {
            tolls[toll.measure().visit()] += toll.measure().workerClass() == workers.number ? toll.amount() : 0;
        }
        return tolls;
    }

    double ofArc(int from, int to) {
        double[] row = ofArcs[from];
        return row == null ? 0 : row[to];
    }

    /** What the time cuts charge for starting the visit then. */
    double ofStart(int visit, long start) {
        double amount = 0;
        for (Toll<TimeCut> toll : timeCuts.get(visit)) {
            amount += toll.amount() * toll.measure().at(visit, start);
        }
        return amount;
    }

    /** The sum of the tolls of the subset rows in one word of a set. */
    double ofSubsetRows(int word, long rows) {
        double amount = 0;
        for (long left = rows; left != 0; left &= left - 1) {
            amount += ofSubsetRows[word * Long.SIZE + Long.numberOfTrailingZeros(left)];
        }
        return amount;
    }
}
