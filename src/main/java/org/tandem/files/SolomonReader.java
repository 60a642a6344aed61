package org.tandem.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tandem.day.BadInputException;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.DayClock;
import org.tandem.day.Kind;
import org.tandem.day.Minutes;
import org.tandem.day.Objective;
import org.tandem.day.Pin;
import org.tandem.day.Place;
import org.tandem.day.TravelTimes;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;

/** Reads a vehicle routing instance with time windows in Solomon's layout, which Gehring and Homberger also use. */
final class SolomonReader {
    private static final Pattern HEADINGS = Pattern.compile("(?im)^\\s*(VEHICLE|CUSTOMER|CUST NO)\\b");
    private static final Pattern ROW_START = Pattern.compile("\\d+(\\s.*)?");
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,6}");
    private static final int FARTHEST = 10_000;

    private record Node(int number, int x, int y, int demand, int ready, int due, int service) {
        String id() {
            return Integer.toString(number);
        }

        /** Truncated to one decimal, as in the published optima. */
        int millisTo(Node other) {
            double dx = x - other.x;
            double dy = y - other.y;
            return (int) (Math.floor(10 * Math.sqrt(dx * dx + dy * dy)) * Minutes.ONE / 10);
        }
    }

    private final Mistakes mistakes;
    private final List<Node> nodes = new ArrayList<>();
    private final Set<Integer> numbers = new HashSet<>();
    private int[] fleet = {0, 0};

    private SolomonReader(Mistakes mistakes) {
        this.mistakes = mistakes;
    }

    static boolean recognises(String text) {
        return HEADINGS.matcher(text.substring(0, Math.min(text.length(), 2000)))
                .find();
    }

    static Day read(String text, Mistakes mistakes) {
        SolomonReader reader = new SolomonReader(mistakes);
        List<String> lines = text.lines().map(String::strip).toList();
        boolean first = true;
        for (int index = 0; index < lines.size(); index++) {
            if (ROW_START.matcher(lines.get(index)).matches()) {
                String[] cells = lines.get(index).split("\\s+", -1);
                if (first) {
                    reader.readFleet(cells, index + 1);
                } else {
                    reader.readNode(cells, index + 1);
                }
                first = false;
            }
        }
        mistakes.refuseIfAny();
        return reader.day(
                lines.stream().filter(line -> !line.isEmpty()).findFirst().orElse(""));
    }

    private void readFleet(String[] cells, int line) {
        if (areWhole(cells, 2, line, "the number of vehicles and their capacity")) {
            fleet = Arrays.stream(cells).mapToInt(Integer::parseInt).toArray();
            demand(fleet[0] <= Matrices.MOST_PLACES, line, "There are at most " + Matrices.MOST_PLACES + " vehicles.");
            demand(fleet[1] >= 0, line, "The capacity is negative.");
        }
    }

    private void readNode(String[] cells, int line) {
        if (!areWhole(cells, 7, line, "number, x, y, demand, ready time, due date and service time")) {
            return;
        }
        int[] n = Arrays.stream(cells).mapToInt(Integer::parseInt).toArray();
        Node node = new Node(n[0], n[1], n[2], n[3], n[4], n[5], n[6]);
        demand(numbers.add(node.number), line, "The number " + node.number + " is used twice.");
        demand(
                Math.max(Math.abs(node.x), Math.abs(node.y)) <= FARTHEST,
                line,
                "A coordinate is beyond " + FARTHEST + ".");
        demand(node.demand >= 0 && node.ready >= 0 && node.service >= 0, line, "A demand or a time is negative.");
        demand(node.ready <= node.due, line, "The due date is before the ready time.");
        nodes.add(node);
    }

    private boolean areWhole(String[] cells, int count, int line, String meaning) {
        boolean whole = cells.length == count && Arrays.stream(cells).allMatch(WHOLE.asMatchPredicate());
        demand(whole, line, "Expected " + count + " whole numbers: " + meaning + ".");
        return whole;
    }

    private void demand(boolean condition, int line, String complaint) {
        if (!condition) {
            mistakes.add(line, "line " + line, complaint);
        }
    }

    private Day day(String name) {
        if (nodes.isEmpty() || nodes.size() > Matrices.MOST_PLACES) {
            throw new BadInputException(
                    FileText.WHOLE_FILE, "It must list a depot, and at most " + Matrices.MOST_PLACES + " places.");
        }
        Node depot = nodes.get(0);
        TravelTimes travel =
                TravelTimes.of(nodes.size(), (from, to) -> nodes.get(from).millisTo(nodes.get(to)));
        return new Day(
                name,
                Kind.HOME_CARE,
                DayClock.UNDATED,
                Catalog.of(nodes.stream()
                        .map(node -> new Place(node.id(), null, null))
                        .toList()),
                Map.of(Worker.CAR, travel),
                Catalog.of(IntStream.rangeClosed(1, fleet[0])
                        .mapToObj(k -> vehicle("v" + k, depot))
                        .toList()),
                Catalog.of(nodes.stream().skip(1).map(SolomonReader::visit).toList()),
                List.of(),
                Objective.DEFAULT);
    }

    private Worker vehicle(String id, Node depot) {
        return new Worker(
                id,
                id,
                null,
                List.of(),
                Worker.CAR,
                depot.ready * Minutes.ONE,
                depot.due * Minutes.ONE,
                depot.id(),
                depot.id(),
                fleet[1],
                List.of());
    }

    private static Visit visit(Node node) {
        return new Visit(
                node.id(),
                null,
                node.id(),
                node.service * Minutes.ONE,
                Visit.ONE_SEAT,
                /* partial= */ false,
                /* required= */ true,
                1,
                List.of(new Window(node.ready * Minutes.ONE, node.due * Minutes.ONE)),
                Map.of(),
                List.of(),
                node.demand,
                Pin.NONE);
    }
}
