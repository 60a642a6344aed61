package org.tandem.ui.forms;

import static org.tandem.ui.inputs.Fields.fold;
import static org.tandem.ui.inputs.Fields.row;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tandem.day.Day;
import org.tandem.day.Flight;
import org.tandem.day.Kind;
import org.tandem.day.Pin;
import org.tandem.day.Visit;
import org.tandem.editing.AmountText;
import org.tandem.editing.Client;
import org.tandem.editing.ClockText;
import org.tandem.editing.Entries;
import org.tandem.editing.Names;
import org.tandem.editing.Period;
import org.tandem.editing.VisitForm;
import org.tandem.editing.VisitForm.Liking;
import org.tandem.ui.drawing.Wording;
import org.tandem.ui.inputs.Fields;
import org.tandem.ui.inputs.Input;
import org.tandem.ui.inputs.Inputs;
import org.tandem.ui.inputs.Pair;
import org.tandem.ui.inputs.Rows;
import org.tandem.ui.inputs.Single;
import org.tandem.ui.inputs.SpotInput;
import org.tandem.ui.places.Surroundings;

/** Lays out the form of a visit, in full or for an urgent one. Each instance makes one. */
final class VisitLayout {
    private final Day day;
    private final Surroundings surroundings;
    private final Choices choices;
    private final Fields fields = new Fields();
    private final String worker;
    private final String workers;

    /** What the fields got from the client who was chosen last. */
    private Entries inherited;

    VisitLayout(Day day, Surroundings surroundings) {
        this.day = day;
        this.surroundings = surroundings;
        this.choices = new Choices(day);
        this.worker = day.kind().workers(1);
        this.workers = day.kind().workers(2);
        this.inherited = VisitForm.inheritedFrom(day, "");
    }

    Layout of(VisitForm form) {
        String id = form.id();
        fields.add(
                whoAndWhere(form.isNew()),
                row(
                        fields.tie(VisitForm.LENGTH, Inputs.text("Takes", "30 min")),
                        fields.tie(
                                VisitForm.PRIORITY,
                                Inputs.text("Priority", "").withHint("The lowest is left out first"))),
                fields.tie(VisitForm.WINDOWS, windows()),
                seats(),
                fold(
                        "Liked and barred",
                        id == null ? "" : likesAndBars(day.visits().byId(id)),
                        fields.tie(VisitForm.LIKINGS, new Rows<>("preference", 0, Liking.BLANK, this::liking)),
                        row(fields.tie(VisitForm.BARRED, choices.workers("Barred")))),
                fold(
                        "Pins",
                        id == null ? "" : pins(day.visits().byId(id).pin()),
                        row(
                                fields.tie(VisitForm.PINNED_WORKERS, choices.workers("Pinned " + workers)),
                                fields.tie(
                                        VisitForm.PINNED_START,
                                        Inputs.text("Pinned start", "Not pinned")
                                                .narrow()))),
                more(form));
        String visit = day.kind().visits(1);
        return new Layout(
                id == null ? visit : visit + " " + id,
                fields,
                form.isNew() ? VisitForm.CLIENT : VisitForm.LENGTH,
                "Its links to other " + day.kind().visits(2) + " go with it.");
    }

    Fields urgent() {
        fields.add(
                whoAndWhere(true),
                row(
                        fields.tie(
                                VisitForm.LENGTH, Inputs.text("Takes", "30 min").narrow()),
                        fields.tie(VisitForm.WINDOWS, urgentWindow())),
                seats());
        return fields;
    }

    private Component whoAndWhere(boolean isNew) {
        Single<String> client = Inputs.word(
                Wording.capitalised(Names.client(day.kind())),
                day.flights().isEmpty()
                        ? Client.allOf(day).stream().map(Client::name).toList()
                        : day.flights().stream()
                                .filter(flight -> !flight.cancelled())
                                .map(Flight::id)
                                .toList());
        if (isNew) {
            client.onUserChange(this::inheritFrom);
        }
        Component place = fields.tie(
                VisitForm.PLACE,
                new SpotInput(
                        day.kind() == Kind.HOME_CARE ? "Place" : "Stand",
                        "Choose, or type an address",
                        day,
                        surroundings));
        place.addClassName("wide");
        return row(fields.tie(VisitForm.CLIENT, client), place);
    }

    /** Fills in what the client's visits share, except where the user has typed something else. */
    private void inheritFrom(String client) {
        Entries next = VisitForm.inheritedFrom(day, client);
        Entries byHand = fields.entries().only(next.fields()).differingFrom(inherited);
        fields.show(next.with(byHand).differingFrom(fields.entries()));
        inherited = next;
    }

    private Rows<Period> windows() {
        return new Rows<>(
                "time window",
                1,
                Period.BLANK,
                () -> Inputs.period("Earliest start", "Any time", "Latest start", "Any time"));
    }

    private Rows<Period> urgentWindow() {
        return new Rows<>(
                        "time window",
                        1,
                        Period.BLANK,
                        () -> Inputs.period("Earliest start", "At once", "Must start by", ""))
                .fixed();
    }

    private Component seats() {
        return fields.tie(
                VisitForm.SEATS,
                new Rows<>(
                        worker,
                        1,
                        Set.<String>of(),
                        () -> choices.skills("Needs a " + worker + " with", "Any skills")));
    }

    private Input<Liking> liking() {
        return new Pair<>(
                new Pair.Part<>("worker", choices.worker(Wording.capitalised(worker)), Liking::worker),
                new Pair.Part<>("points", Inputs.text("Points (below 0 is disliked)", ""), Liking::points),
                Liking::new);
    }

    private Component more(VisitForm form) {
        Div last = row(fields.tie(
                VisitForm.LOAD, Inputs.text("Load", "0").withHint("Counts against each " + worker + "'s capacity")));
        if (form.isNew()) {
            last.add(fields.tie(
                    VisitForm.ID,
                    Inputs.text("Reference", "Made up if left empty")
                            .withHint("Such as " + (day.kind() == Kind.HOME_CARE ? "lunch-henny" : "XA101-de-icing")
                                    + ". It cannot be changed later")));
        }
        return fold(
                "More",
                "Must be covered, partly covered, load" + (form.isNew() ? ", reference" : ""),
                fields.tie(VisitForm.REQUIRED, Inputs.tick("Must be covered, whatever its priority")),
                fields.tie(VisitForm.PARTIAL, Inputs.tick("May go ahead with fewer " + workers + " than it needs")),
                last);
    }

    private String likesAndBars(Visit visit) {
        Stream<String> likes = visit.preferences().entrySet().stream()
                .map(points -> Names.worker(day, points.getKey())
                        + (points.getValue() > 0 ? " +" : " ")
                        + AmountText.number(points.getValue()));
        Stream<String> bars = visit.barred().stream().map(id -> "not " + Names.worker(day, id));
        return Stream.concat(bars, likes).collect(Collectors.joining(", "));
    }

    private String pins(Pin pin) {
        return Stream.concat(
                        pin.workers().stream().map(id -> Names.worker(day, id)),
                        Stream.ofNullable(pin.start()).map(new ClockText(day.clock())::show))
                .collect(Collectors.joining(", "));
    }
}
