package org.tandem.sheets;

import static org.tandem.files.Spelling.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tandem.recurrence.Shifts;
import org.tandem.sheets.columns.Column;
import org.tandem.sheets.columns.Lists;
import org.tandem.sheets.columns.Names;
import org.tandem.sheets.columns.Row;

/** The ids of the visits or of the workers: each is declared once, and other cells refer to it by id or by name. */
final class Register {
    private final String kind;
    private final boolean complete;
    private final boolean ofShifts;
    private final Map<String, Row> rows = new LinkedHashMap<>();
    private final Map<Row, String> ids = new HashMap<>();
    private final Map<String, Set<String>> idsByName = new HashMap<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    /** A register is not complete if its sheet could not be read. It then takes every reference on trust. */
    Register(String kind, boolean complete) {
        this(kind, complete, false);
    }

    private Register(String kind, boolean complete, boolean ofShifts) {
        this.kind = kind;
        this.complete = complete;
        this.ofShifts = ofShifts;
    }

    /** For a long-term plan, in which an id or a name that comes again is another shift of the same worker. */
    static Register ofShifts(boolean complete) {
        return new Register("worker", complete, true);
    }

    boolean isComplete() {
        return complete;
    }

    void declare(Row row, Column<?> column, String given) {
        String id =
                ofShifts && rows.containsKey(given) ? Shifts.freeId(Shifts.workerOf(given), rows::containsKey) : given;
        Row earlier = rows.putIfAbsent(id, row);
        if (earlier != null) {
            row.complain(
                    column,
                    "Row " + earlier.number() + " has the same id, " + quote(id) + ". Each " + kind
                            + " needs its own.");
            return;
        }
        ids.put(row, id);
        alsoKnownAs(row, id);
    }

    /** Gives the row the stem as its id, with a number if that is taken. */
    void invent(Row row, Column<?> column, String stem) {
        String id = stem;
        while (!ofShifts && rows.containsKey(id)) {
            id = stem + "-" + (repeats.merge(stem, 1, Integer::sum) + 1);
        }
        declare(row, column, id);
    }

    void alsoKnownAs(Row row, String name) {
        idOf(row)
                .ifPresent(id -> idsByName
                        .computeIfAbsent(Names.words(name), unused -> new HashSet<>())
                        .add(ofShifts ? Shifts.workerOf(id) : id));
    }

    Optional<String> idOf(Row row) {
        return Optional.ofNullable(ids.get(row));
    }

    Optional<String> find(String written) {
        if (!complete || rows.containsKey(written)) {
            return Optional.of(written);
        }
        Set<String> named = idsByName.getOrDefault(Names.words(written), Set.of());
        return named.size() == 1 ? named.stream().findFirst() : Optional.empty();
    }

    /** The id that the text stands for. Any other text is a mistake. */
    Optional<String> refer(Row row, Column<?> column, String written) {
        Optional<String> id = find(written);
        if (id.isEmpty()) {
            row.complain(
                    column,
                    idsByName.containsKey(Names.words(written))
                            ? "Several " + kind + "s are called " + quote(written) + ". Give the id."
                            : "No " + kind + " has the id " + quote(written) + "." + row.hint(written, rows.keySet()));
        }
        return id;
    }

    /** The items of a list, still escaped. Commas separate them too, unless they are part of a name or a number. */
    List<String> items(String list) {
        List<String> items = new ArrayList<>();
        for (String item : Lists.split(list, "|;\n")) {
            boolean whole = Lists.split(item, ":").size() > 1
                    || find(Lists.unescape(item)).isPresent();
            items.addAll(whole ? List.of(item) : Lists.split(item, ","));
        }
        items.removeIf(String::isEmpty);
        return items;
    }

    /** Whether the id belongs to a row with a mistake, or to a sheet that could not be read. */
    boolean isUnsound(String id) {
        Row row = rows.get(id);
        return !complete || (row != null && !row.isSound());
    }
}
