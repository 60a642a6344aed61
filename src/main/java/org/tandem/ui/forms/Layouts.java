package org.tandem.ui.forms;

import static org.tandem.ui.inputs.Fields.fold;
import static org.tandem.ui.inputs.Fields.row;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tandem.day.Day;
import org.tandem.day.Kind;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.editing.Client;
import org.tandem.editing.ClientForm;
import org.tandem.editing.DayForm;
import org.tandem.editing.FlightForm;
import org.tandem.editing.Names;
import org.tandem.editing.PlaceForm;
import org.tandem.editing.Stands;
import org.tandem.editing.TeamForm;
import org.tandem.editing.WorkerForm;
import org.tandem.editing.WorkerForm.Pause;
import org.tandem.placing.Phrases;
import org.tandem.ui.drawing.Wording;
import org.tandem.ui.inputs.DateInput;
import org.tandem.ui.inputs.Fields;
import org.tandem.ui.inputs.Input;
import org.tandem.ui.inputs.Inputs;
import org.tandem.ui.inputs.MapInput;
import org.tandem.ui.inputs.Pair;
import org.tandem.ui.inputs.Rows;
import org.tandem.ui.inputs.Single;
import org.tandem.ui.inputs.SpotInput;
import org.tandem.ui.places.Surroundings;

/** Lays out the forms that need no more than a list of inputs. */
record Layouts(Day day, Surroundings surroundings) {

    static Layout ofDay() {
        Fields fields = new Fields();
        List<String> zones = ZoneId.getAvailableZoneIds().stream().sorted().toList();
        fields.add(
                row(
                        fields.tie(DayForm.NAME, Inputs.text("Name", "Such as North district")),
                        fields.tie(
                                DayForm.KIND,
                                Inputs.choice(
                                        "Trade",
                                        List.of(Kind.values()),
                                        kind -> kind == Kind.HOME_CARE ? "Home care" : "Ground handling"))),
                row(
                        fields.tie(DayForm.DATE, DateInput.labelled("Date")),
                        fields.tie(
                                DayForm.ZONE,
                                Inputs.word("Time zone", zones)
                                        .withHint("All the day's times are read on this clock"))));
        return new Layout("day", fields, DayForm.NAME, "");
    }

    /** The function finds the day as it was before a worker fell sick. */
    Layout of(WorkerForm form, Function<String, Optional<Day>> beforeSickness) {
        Kind kind = day.kind();
        Fields fields = new Fields();
        Div more = row(fields.tie(
                WorkerForm.CAPACITY, Inputs.text("Capacity", "No limit").withHint("The most load on one route")));
        if (form.isNew()) {
            more.add(fields.tie(
                    WorkerForm.ID,
                    Inputs.text("Reference", "Made from the name")
                            .withHint("As in your files. It cannot be changed later")));
        }
        String id = form.id();
        if (id != null && day.workers().byId(id).sick()) {
            Single<Boolean> sick = Inputs.tick("Off sick")
                    .withHint("If they come after all, untick this to get their shift, breaks and end place back");
            sick.onUserChange(ticked -> fields.show(
                    form.lostToSickness(ticked ? day : beforeSickness.apply(id).orElse(day))));
            fields.add(fields.tie(WorkerForm.SICK, sick));
        }
        fields.add(row(
                fields.tie(WorkerForm.NAME, Inputs.text("Name", "")),
                fields.tie(
                        WorkerForm.TEAM,
                        Inputs.word(
                                Wording.capitalised(Names.team(kind)),
                                TeamForm.teams(day).keySet()))));
        if (kind == Kind.GROUND_HANDLING) {
            fields.add(row(fields.tie(WorkerForm.MEMBERS, Inputs.text("Members", "Names, separated by commas"))));
        }
        fields.add(
                row(
                        fields.tie(WorkerForm.SHIFT, Inputs.period("Shift starts", "", "Shift ends", "No limit")),
                        fields.tie(
                                WorkerForm.MODE,
                                Inputs.choice("Travels", WorkerForm.modes(day), Wording::mode)
                                        .narrow())),
                row(fields.tie(WorkerForm.SKILLS, new Choices(day).skills("Skills", "Choose, or type a new one"))),
                row(
                        fields.tie(
                                WorkerForm.START,
                                new SpotInput("Starts from", "The first " + kind.visits(1), day, surroundings)),
                        fields.tie(
                                WorkerForm.END,
                                new SpotInput("Ends at", "The last " + kind.visits(1), day, surroundings))),
                fields.tie(WorkerForm.BREAKS, new Rows<>("break", 0, Pause.BLANK, Layouts::pause)),
                fold("More", form.isNew() ? "Capacity, reference" : "Capacity", more));
        return new Layout(
                kind.workers(1),
                fields,
                WorkerForm.NAME,
                "Their " + kind.visits(2)
                        + " become uncovered, and the likes, bars and pins that name them are removed."
                        + " For someone who is ill, report “Off sick” instead.");
    }

    Layout ofFlight() {
        Fields fields = new Fields();
        fields.add(
                row(
                        fields.tie(FlightForm.NUMBER, Inputs.text("Flight", "Such as XA101")),
                        fields.tie(FlightForm.AIRLINE, Inputs.text("Airline", "From the number")),
                        fields.tie(FlightForm.AIRCRAFT, Inputs.text("Aircraft", "Such as A320"))),
                row(
                        fields.tie(FlightForm.STAND, Inputs.word("Stand", Stands.of(day))),
                        fields.tie(FlightForm.ARRIVAL, Inputs.text("Arrives", "On its stand already")),
                        fields.tie(FlightForm.DEPARTURE, Inputs.text("Departs", "Stays on its stand"))),
                note("Its service template gives it its tasks."));
        return new Layout("flight", fields, FlightForm.NUMBER, "");
    }

    Layout of(TeamForm form) {
        Fields fields = new Fields();
        String team = Names.team(day.kind());
        String hint = form.copiesMembers()
                ? "The new " + team + " gets a copy of each"
                : "Joining this " + team + " means leaving any other";
        fields.add(
                row(fields.tie(TeamForm.NAME, Inputs.text("Name", ""))),
                row(fields.tie(
                        TeamForm.MEMBERS,
                        new Choices(day)
                                .workers(day.kind() == Kind.HOME_CARE ? "Members" : "Teams")
                                .withHint(hint))));
        return new Layout(team, fields, TeamForm.NAME, "Its members stay on the day, in no " + team + ".");
    }

    Layout of(ClientForm form) {
        Client client = Client.find(day, form.name()).orElseThrow();
        Choices choices = new Choices(day);
        Fields fields = new Fields();
        String visits = Wording.visits(day.kind(), client.visits().size());
        String ids = client.visits().stream().map(Visit::id).collect(Collectors.joining(", "));
        Component place = fields.tie(ClientForm.PLACE, new SpotInput("Place", "", day, surroundings));
        place.addClassName("wide");
        fields.add(
                row(fields.tie(ClientForm.NAME, Inputs.text("Name", "")), place),
                row(
                        fields.tie(
                                ClientForm.LIKED,
                                choices.workers("Liked")
                                        .withHint(
                                                "On any of their " + day.kind().visits(2))),
                        fields.tie(ClientForm.BARRED, choices.workers("Barred").withHint(barsHint(client)))),
                note((form.isNew() ? "Gets copies of " : "Applies to ") + visits + ": " + ids + "."));
        return new Layout("client", fields, ClientForm.NAME, "This deletes " + visits + ": " + ids + ".");
    }

    Layout of(PlaceForm form) {
        Fields fields = new Fields();
        List<String> users = Stream.concat(
                        day.visits().stream()
                                .filter(visit -> visit.place().equals(form.id()))
                                .map(visit -> Objects.requireNonNullElse(visit.client(), visit.id())),
                        day.workers().stream()
                                .filter(worker -> form.id().equals(worker.startPlace())
                                        || form.id().equals(worker.endPlace()))
                                .map(Worker::name))
                .distinct()
                .toList();
        fields.add(fields.tie(PlaceForm.SPOT, new MapInput(surroundings)));
        if (!users.isEmpty()) {
            fields.add(
                    note("This moves the place for " + Phrases.list(users) + ". Travel times are worked out again."));
        }
        return new Layout("place", fields, PlaceForm.SPOT, "");
    }

    private String barsHint(Client client) {
        List<String> partly = client.barredAnywhere().stream()
                .filter(id -> !client.barred().contains(id))
                .map(id -> Names.worker(day, id))
                .sorted()
                .toList();
        return "From all their " + day.kind().visits(2)
                + (partly.isEmpty() ? "" : ". From only some: " + Phrases.list(partly));
    }

    static Paragraph note(String text) {
        Paragraph note = new Paragraph(text);
        note.addClassName("aside");
        return note;
    }

    private static Input<Pause> pause() {
        return new Pair<>(
                new Pair.Part<>("start", Inputs.period("Break starts from", "", "At the latest", ""), Pause::start),
                new Pair.Part<>("length", Inputs.text("Lasts", "").narrow(), Pause::length),
                Pause::new);
    }
}
