package org.tandem.sheets.exports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.fortuna.ical4j.data.CalendarOutputter;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.component.VEvent;
import net.fortuna.ical4j.model.property.Description;
import net.fortuna.ical4j.model.property.DtEnd;
import net.fortuna.ical4j.model.property.DtStamp;
import net.fortuna.ical4j.model.property.DtStart;
import net.fortuna.ical4j.model.property.Geo;
import net.fortuna.ical4j.model.property.Location;
import net.fortuna.ical4j.model.property.ProdId;
import net.fortuna.ical4j.model.property.Sequence;
import net.fortuna.ical4j.model.property.Summary;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.immutable.ImmutableVersion;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Place;
import org.tandem.day.Stop;
import org.tandem.day.Visit;
import org.tandem.day.Worker;

/**
 * A plan as an iCalendar file for each worker. An event keeps its UID while its worker keeps the visit, and its
 * sequence is the revision, so importing a later file moves events rather than doubling them.
 */
public final class Calendars {
    /** A line may have 75 bytes, and its last character may take four. */
    private static final int FOLD = 72;

    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}+");

    private final Edition edition;
    private final Day day;
    private final Map<String, List<Activity>> byWorker;

    /** Refuses a day without a date. */
    public Calendars(Edition edition) {
        this.edition = edition;
        this.day = edition.located();
        if (day.clock().date() == null) {
            throw new BadInputException("date", "The day has no date, so it cannot go into a calendar.");
        }
        byWorker = Activity.allOf(day, edition.requirePlan().schedule()).stream()
                .collect(Collectors.groupingBy(activity -> activity.worker().id()));
    }

    public Download of(Worker worker) {
        return Download.of(edition.title(worker.name()), "ics", calendar(worker));
    }

    /** An archive with a file for each worker who has work. */
    Download all() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Set<String> names = new HashSet<>();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Worker worker : day.workers()) {
                if (byWorker.containsKey(worker.id())) {
                    String name = Download.stem(worker.name());
                    while (!names.add(name)) {
                        name += "-" + (day.workers().positionOf(worker.id()) + 1);
                    }
                    zip.putNextEntry(new ZipEntry(name + ".ics"));
                    zip.write(calendar(worker));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Download.of(edition.title("calendars"), "zip", bytes.toByteArray());
    }

    private byte[] calendar(Worker worker) {
        List<Activity> activities = byWorker.getOrDefault(worker.id(), List.of());
        CalendarZone zone = new CalendarZone(day.clock());
        Calendar calendar = new Calendar();
        calendar.add(ImmutableVersion.VERSION_2_0);
        calendar.add(new ProdId("-//Tandem//Plan//EN"));
        calendar.add(zone.definition(
                activities.stream().mapToLong(Activity::end).max().orElse(0)));
        activities.forEach(activity -> calendar.add(event(activity, zone)));
        StringWriter text = new StringWriter();
        try {
            new CalendarOutputter(false, Integer.MAX_VALUE).output(calendar, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return folded(text.toString());
    }

    /** The library folds by characters, and may split one in two. The standard counts bytes. */
    private static byte[] folded(String text) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int length = 0;
        for (byte next : text.getBytes(UTF_8)) {
            boolean startsCharacter = (next & 0xc0) != 0x80;
            if (length >= FOLD && startsCharacter && next != '\r' && next != '\n') {
                out.writeBytes("\r\n ".getBytes(UTF_8));
                length = 1;
            }
            out.write(next);
            length = next == '\n' ? 0 : length + 1;
        }
        return out.toByteArray();
    }

    private VEvent event(Activity activity, CalendarZone zone) {
        VEvent event = new VEvent(false);
        event.add(new Uid(uid(activity)));
        event.add(new DtStamp(edition.changedAt().truncatedTo(ChronoUnit.SECONDS)));
        event.add(new Sequence(edition.revision()));
        event.add(zone.at(activity.start(), DtStart::new));
        if (activity.end() - activity.start() >= 1000) {
            event.add(zone.at(activity.end(), DtEnd::new));
        }
        Visit visit = activity.visit();
        event.add(new Summary(visit == null ? "Break" : plain(Objects.requireNonNullElse(visit.client(), visit.id()))));
        if (visit != null) {
            String partners =
                    activity.partners().isEmpty() ? "" : ", with " + String.join(" and ", activity.partners());
            event.add(new Description(plain(visit.id() + partners)));
        }
        Place place = activity.place();
        if (place != null && place.address() != null) {
            event.add(new Location(plain(place.address())));
        }
        if (place != null && place.position() != null) {
            event.add(new Geo(
                    BigDecimal.valueOf(place.position().lat()),
                    BigDecimal.valueOf(place.position().lon())));
        }
        return event;
    }

    private String uid(Activity activity) {
        String what = activity.stop() instanceof Stop.Rest rest
                ? "break " + rest.index()
                : "visit " + Objects.requireNonNull(activity.visit()).id();
        String name = edition.id() + "\n" + activity.worker().id() + "\n" + what;
        return UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).toString();
    }

    private static String plain(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }
}
