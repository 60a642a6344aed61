package org.tandem.sheets.exports;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.List;
import java.util.function.BiFunction;
import net.fortuna.ical4j.model.ParameterList;
import net.fortuna.ical4j.model.Property;
import net.fortuna.ical4j.model.component.Daylight;
import net.fortuna.ical4j.model.component.Observance;
import net.fortuna.ical4j.model.component.Standard;
import net.fortuna.ical4j.model.component.VTimeZone;
import net.fortuna.ical4j.model.property.DtStart;
import net.fortuna.ical4j.model.property.TzId;
import net.fortuna.ical4j.model.property.TzOffsetFrom;
import net.fortuna.ical4j.model.property.TzOffsetTo;
import org.tandem.day.DayClock;

/**
 * The site's zone in iCalendar's terms. It comes from the rules that the plan was made by, and not from the library's
 * registry, which has rules of its own and can fetch more.
 */
final class CalendarZone {
    private final DayClock clock;
    private final ZoneId zone;

    CalendarZone(DayClock clock) {
        this.clock = clock;
        this.zone = clock.zone();
    }

    /** Holds from the day before until the given time. */
    VTimeZone definition(long until) {
        ZoneRules rules = zone.getRules();
        ZonedDateTime from = clock.dateTimeAt(0).minusDays(1);
        VTimeZone definition = new VTimeZone();
        definition.add(new TzId(isFixed() ? "UTC" : zone.getId()));
        ZoneOffset first = isFixed() ? ZoneOffset.UTC : from.getOffset();
        definition.add(observance(from.toLocalDateTime(), first, first));
        Instant last = clock.dateTimeAt(until).toInstant();
        for (ZoneOffsetTransition change = rules.nextTransition(from.toInstant());
                change != null && !change.getInstant().isAfter(last);
                change = rules.nextTransition(change.getInstant())) {
            definition.add(observance(change.getDateTimeBefore(), change.getOffsetBefore(), change.getOffsetAfter()));
        }
        return definition;
    }

    private Observance observance(LocalDateTime onset, ZoneOffset before, ZoneOffset after) {
        Observance observance =
                zone.getRules().isDaylightSavings(onset.toInstant(before)) ? new Daylight() : new Standard();
        observance.add(new DtStart<>(onset));
        observance.add(new TzOffsetFrom(before));
        observance.add(new TzOffsetTo(after));
        return observance;
    }

    /** In the site's zone, except in a repeated hour, where only UTC says which of the two is meant. */
    Property at(long time, BiFunction<ParameterList, Temporal, Property> property) {
        ZonedDateTime moment = clock.dateTimeAt(time).truncatedTo(ChronoUnit.SECONDS);
        if (isFixed()
                || zone.getRules().getValidOffsets(moment.toLocalDateTime()).size() > 1) {
            return property.apply(new ParameterList(), moment.toInstant());
        }
        return property.apply(
                new ParameterList(List.of(new net.fortuna.ical4j.model.parameter.TzId(zone.getId()))),
                moment.toLocalDateTime());
    }

    private boolean isFixed() {
        return zone.getRules().isFixedOffset();
    }
}
