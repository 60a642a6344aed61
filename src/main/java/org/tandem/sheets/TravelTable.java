package org.tandem.sheets;

import static org.tandem.files.Spelling.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tandem.day.Minutes;
import org.tandem.day.Place;
import org.tandem.day.TravelTimes;
import org.tandem.files.Spelling;
import org.tandem.sheets.columns.Durations;
import org.tandem.sheets.columns.Form;
import org.tandem.sheets.columns.Numbers;
import org.tandem.sheets.columns.Reading;
import org.tandem.sheets.columns.Remark;
import org.tandem.sheets.columns.Row;
import org.tandem.sheets.tables.Cell;
import org.tandem.sheets.tables.Line;
import org.tandem.sheets.tables.Spot;
import org.tandem.sheets.tables.Table;

/**
 * The travel times between stands: as a square with the places down the side and along the top, or as a row for each
 * pair. A leg that is given in one direction only takes as long in the other.
 */
final class TravelTable {
    private static final long LONGEST = 24 * 60 * Minutes.ONE;
    private static final int MOST_PLACES = 2000;

    private final Reading reading;
    private final Spot spot;
    private final Set<String> places = new LinkedHashSet<>();
    private final Map<List<String>, Long> legs = new HashMap<>();

    private TravelTable(Reading reading, String table) {
        this.reading = reading;
        this.spot = Spot.of(table);
    }

    /** Empty if the upload has none. */
    static Optional<TravelTable> read(Reading reading, List<Form> rivals) {
        Optional<Table> square = reading.takeGrid(FlightColumns.TRAVEL, TravelTable::isSquare);
        if (square.isPresent()) {
            TravelTable travel = new TravelTable(reading, square.get().name());
            travel.readSquare(square.get());
            return Optional.of(travel);
        }
        if (!reading.holds(FlightColumns.TRAVEL, rivals)) {
            return Optional.empty();
        }
        TravelTable travel = new TravelTable(reading, FlightColumns.TRAVEL.name());
        reading.rows(FlightColumns.TRAVEL, rivals).orElse(List.of()).forEach(travel::readPair);
        return Optional.of(travel);
    }

    /** A bare number is minutes: legs of 1.5 are usual here, and none takes hours. */
    static Optional<Long> leg(Cell cell) {
        return Numbers.decimal(cell.text())
                .map(Minutes::toMillis)
                .or(() -> Durations.DURATION.readings(cell).stream().findFirst())
                .filter(millis -> millis >= 0 && millis <= LONGEST);
    }

    private static boolean isSquare(Table table) {
        Set<String> top = table.lines().get(0).cells().stream()
                .skip(1)
                .map(Cell::text)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.toSet());
        long down = table.lines().stream()
                .skip(1)
                .map(line -> line.cell(0).text())
                .distinct()
                .filter(top::contains)
                .count();
        return down >= 2 && 2 * down > top.size();
    }

    private void readSquare(Table table) {
        Line top = table.lines().get(0);
        for (Line line : table.lines().subList(1, table.lines().size())) {
            for (int column = 1; column < line.cells().size(); column++) {
                Cell cell = line.cell(column);
                if (!cell.isEmpty() && !cell.text().equals("-")) {
                    Spot at = new Spot(table.name(), line.number(), column);
                    Optional<String> trouble =
                            note(line.cell(0).text(), top.cell(column).text(), leg(cell));
                    trouble.ifPresent(what -> reading.add(Remark.mistake(at, what)));
                }
            }
        }
    }

    private void readPair(Row row) {
        String from = row.require(FlightColumns.FROM).orElse("");
        String to = row.require(FlightColumns.TO).orElse("");
        Optional<Long> leg = row.require(FlightColumns.MINUTES);
        if (row.isSound()) {
            note(from, to, leg).ifPresent(what -> row.complain(FlightColumns.MINUTES, what));
        }
    }

    /** Says what is wrong with the leg, if anything is. */
    private Optional<String> note(String from, String to, Optional<Long> leg) {
        if (from.isEmpty() || to.isEmpty()) {
            return Optional.of("This cell's row or column names no stand.");
        }
        places.addAll(List.of(from, to));
        Long earlier = legs.put(List.of(from, to), leg.orElse(0L));
        if (leg.isEmpty()) {
            return Optional.of("Expected minutes from 0 to 1440, such as 2.5.");
        }
        return earlier == null || earlier.equals(leg.get())
                ? Optional.empty()
                : Optional.of("The leg from " + quote(from) + " to " + quote(to) + " is given twice.");
    }

    Set<String> places() {
        return places;
    }

    /** For these places, in their order. It warns of the pairs that it has no time for. */
    TravelTimes between(List<Place> all) {
        if (all.size() > MOST_PLACES) {
            reading.add(Remark.mistake(spot, "Travel times can be given for at most " + MOST_PLACES + " places."));
            return TravelTimes.of(0, (from, to) -> 0);
        }
        List<List<String>> missing = new ArrayList<>();
        TravelTimes times = TravelTimes.of(all.size(), (from, to) -> {
            List<String> pair = List.of(all.get(from).id(), all.get(to).id());
            Long leg = legs.getOrDefault(pair, legs.get(List.of(pair.get(1), pair.get(0))));
            if (leg == null && from < to && places.containsAll(pair)) {
                missing.add(pair);
            }
            return leg == null ? TravelTimes.NO_WAY : leg.intValue();
        });
        if (!missing.isEmpty()) {
            reading.add(Remark.warning(
                    spot,
                    "No team goes straight between places without a time, such as " + Spelling.quoteAll(missing.get(0))
                            + ". Such pairs: " + missing.size() + "."));
        }
        return times;
    }
}
