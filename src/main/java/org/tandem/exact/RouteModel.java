package org.tandem.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tandem.colgen.CostScale;
import org.tandem.colgen.Limit;
import org.tandem.colgen.Mix;
import org.tandem.colgen.Model;
import org.tandem.colgen.Subproblem;
import org.tandem.day.Day;
import org.tandem.day.Schedule;

/** A day as a problem of picking paths, with the state that all nodes of one tree share. */
final class RouteModel implements Model<Choice, Decision> {
    final Visits visits;
    final List<WorkerClass> classes;
    final Memory memory;
    final SubsetRows subsetRows;
    final TimeCuts timeCuts;
    final Clusters clusters;
    final Labelling labelling;

    /** The totals of the costs that dwarf the rest, and the choices of the best schedule known. */
    final List<Count> tiers;

    List<Choice> incumbent = List.of();

    /** Hears each relaxed optimum. */
    final Consumer<Mix<Choice>> harvester;

    private final Map<String, WorkerClass> classOfWorker = new HashMap<>();
    private final List<Choice> vacancies;
    private final CostScale scale;
    private final List<Decision> pins = new ArrayList<>();

    RouteModel(Visits visits, List<WorkerClass> classes, Tactics tactics, Consumer<Mix<Choice>> harvester) {
        this.visits = visits;
        this.classes = classes;
        this.harvester = harvester;
        Day day = visits.day;
        classes.forEach(workers -> workers.members.forEach(worker -> classOfWorker.put(worker.id(), workers)));
        vacancies = visits.seats.vacancies();
        scale = Costs.scaleOf(visits, classes);
        tiers = Costs.tiersOf(day);
        memory = new Memory(visits, classes);
        subsetRows = new SubsetRows(visits);
        timeCuts = new TimeCuts(visits, tactics.timeCuts());
        clusters = new Clusters(visits, classes, tactics);
        labelling = new Labelling(this);
        for (int visit = 0; visit < visits.count; visit++) {
            for (String worker : day.visits().get(visit).pin().workers()) {
                Count presence = new Count.Presence(classOf(worker).number, visit);
                pins.add(new Decision.Counts(Limit.atLeast(presence, 1)));
            }
        }
    }

    WorkerClass classOf(String worker) {
        return Objects.requireNonNull(classOfWorker.get(worker));
    }

    /** Notes a schedule as the best known, and returns its paths. */
    List<Choice> adopt(Schedule schedule) {
        List<Choice> paths = schedule.routes().stream()
                .filter(route -> !route.calls().isEmpty())
                .<Choice>map(route -> Paths.of(this, route))
                .toList();
        int[] unmet = demands();
        paths.forEach(path -> IntStream.of(path.demands()).forEach(demand -> unmet[demand]--));
        incumbent = new ArrayList<>(paths);
        for (Choice vacancy : vacancies) {
            while (unmet[vacancy.demands()[0]] > 0) {
                IntStream.of(vacancy.demands()).forEach(demand -> unmet[demand]--);
                incumbent.add(vacancy);
            }
        }
        return paths;
    }

    @Override
    public int[] demands() {
        return visits.seats.sizes();
    }

    /** Dropping a visit from a path loses its points, and seldom adds travel. */
    @Override
    public double[] priceFloors() {
        double[] floors = new double[demands().length];
        for (WorkerClass workers : classes) {
            for (int visit = 0; visit < visits.count; visit++) {
                for (int demand : workers.demands[visit]) {
                    floors[demand] = Math.min(floors[demand], workers.liking[visit]);
                }
            }
        }
        return Arrays.stream(floors)
                .map(floor -> floor - 10 * scale.tolerance())
                .toArray();
    }

    @Override
    public int[] blockSizes() {
        return classes.stream().mapToInt(workers -> workers.members.size()).toArray();
    }

    @Override
    public List<Choice> standingColumns() {
        return vacancies;
    }

    @Override
    public CostScale scale() {
        return scale;
    }

    @Override
    public Optional<Subproblem<Choice, Decision>> restrict(List<Decision> decisions) {
        List<Decision> all = new ArrayList<>(pins);
        all.addAll(decisions);
        return Region.of(visits, classes.size(), all).map(region -> new RouteNode(this, region, decisions.size()));
    }
}
