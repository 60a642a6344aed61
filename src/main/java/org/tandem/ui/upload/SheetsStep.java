package org.tandem.ui.upload;

import com.vaadin.flow.component.Component;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.Actor;
import org.tandem.day.Day;
import org.tandem.day.Kind;
import org.tandem.dispatch.SheetCheck;
import org.tandem.sheets.DayImport;
import org.tandem.sheets.DaySettings;
import org.tandem.sheets.DaySheets;
import org.tandem.sheets.Guesses;
import org.tandem.sheets.StarterWorkers;
import org.tandem.sheets.columns.Choices;
import org.tandem.sheets.columns.Remark;
import org.tandem.sheets.columns.Review;
import org.tandem.sheets.columns.Source;
import org.tandem.store.DaySummary;
import org.tandem.ui.drawing.Wording;
import org.tandem.ui.parts.Browser;
import org.tandem.ui.preview.SheetPreview;

/** Spreadsheets on their way to a day. */
final class SheetsStep {
    private static final Duration FIRST_PLAN = Duration.ofSeconds(30);

    private final UploadDialog dialog;
    private final Uploads uses;
    private final DayFields fields;
    private final SheetPreview preview = new SheetPreview(this::read, this::help);
    private final WorkersHelp workersHelp;
    private final List<DaySummary> days;
    private ZoneId browserZone = ZoneId.systemDefault();
    private @Nullable SheetCheck check;

    SheetsStep(UploadDialog dialog) {
        this.dialog = dialog;
        uses = dialog.uses;
        days = uses.days.list(dialog.actor.get());
        fields = new DayFields(preview::refresh);
        workersHelp = new WorkersHelp(
                days,
                day -> addWorkers(uses.spreadsheets.workersOf(dialog.actor.get(), day.id())),
                count -> addWorkers(
                        StarterWorkers.forVisitsOf(Objects.requireNonNull(check).sheets(), count)));
        preview.lead(workersHelp);
        Browser.withZone(zone -> browserZone = zone);
    }

    Component fields() {
        return fields;
    }

    SheetPreview preview() {
        return preview;
    }

    void show(List<Source> sources) {
        fields.setVisible(!sources.isEmpty() && !dialog.destination.isGiven());
        if (!sources.isEmpty()) {
            DayImport bare =
                    uses.spreadsheets.preview(dialog.actor.get(), sources, preview.choices(), DaySettings.NONE);
            fields.propose(Guesses.about(bare, usual()));
        }
        preview.show(sources);
    }

    /** Tomorrow, in the organisation's usual trade, and in the zone of its latest day or else the browser's. */
    private DaySettings usual() {
        long homeCare =
                days.stream().filter(day -> day.kind() == Kind.HOME_CARE).count();
        Kind kind = 2 * homeCare >= days.size() ? Kind.HOME_CARE : Kind.GROUND_HANDLING;
        Optional<Day> latest = days.stream()
                .filter(day -> day.date() != null && day.kind() == kind)
                .findFirst()
                .map(day -> uses.spreadsheets.base(dialog.actor.get(), day.id()));
        ZoneId zone = latest.map(day -> day.clock().zone()).orElse(browserZone);
        return new DaySettings(LocalDate.now(zone).plusDays(1), zone, null, kind, null);
    }

    private void addWorkers(Source workers) {
        dialog.files.add(workers);
        preview.open(DaySheets.WORKERS);
    }

    private Review read(List<Source> sources, Choices choices) {
        Actor actor = dialog.actor.get();
        DaySettings settings = fields.settings();
        Optional<DaySummary> day = dialog.destination.resolve(Objects.toString(settings.name(), ""), settings.date());
        SheetCheck read = day.map(known -> uses.spreadsheets.inspectFor(actor, known.id(), sources, choices))
                .orElseGet(() -> uses.spreadsheets.inspect(actor, sources, choices, settings));
        check = read;
        Review review = read.sheets().review();
        Day draft = read.sheets().draft();
        workersHelp.suit(draft.kind());
        workersHelp.setVisible(lacksWorkers(review));
        String note = review.isSound()
                ? Wording.visits(draft.kind(), draft.visits().size()) + " for "
                        + Wording.workers(draft.kind(), draft.workers().size())
                : "Nothing is stored until every question and mistake is settled.";
        if (day.isPresent()) {
            dialog.offerChanges(day.get(), review.isSound(), note, read::resubmission);
        } else {
            dialog.offer("Import and plan", review.isSound(), note, () -> store(sources, choices, settings));
        }
        return review;
    }

    /** Any sheet beside the visits is tried for workers, so one with no column of theirs but a name does not count. */
    private static boolean lacksWorkers(Review review) {
        return !review.sheets().isEmpty()
                && review.sheets().stream()
                                .filter(sheet -> sheet.holds(DaySheets.WORKERS))
                                .flatMap(sheet -> sheet.headings().stream())
                                .filter(heading -> heading.column() != null)
                                .count()
                        < 2;
    }

    private Optional<Component> help(Remark remark) {
        return dialog.placeButton(Objects.requireNonNull(check).onMap(), remark.what());
    }

    private void store(List<Source> sources, Choices choices, DaySettings settings) {
        Actor actor = dialog.actor.get();
        dialog.run(
                "Working out the travel times…",
                () -> uses.spreadsheets
                        .upload(actor, sources, choices, settings)
                        .day()
                        .id(),
                day -> {
                    // The day is stored even if the solver is too busy to take it.
                    dialog.finish(day);
                    uses.solves.startFirst(actor, day, FIRST_PLAN);
                });
    }
}
