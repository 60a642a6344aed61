package org.tandem.editing;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.function.UnaryOperator;
import org.tandem.TestDays;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Mistake;
import org.tandem.day.Position;

/** A small day on the roads, and ways to fill in its forms. */
final class SampleForms {
    static final Day DAY = TestDays.day("""
            'date': '2027-03-01', 'zone': 'Europe/Copenhagen',
            'places': [{'id': 'office', 'lat': 55.1, 'lon': 10.1}, {'id': 'elm', 'lat': 55.2, 'lon': 10.2, 'address': 'Elm Road 4'},
                       {'id': 'centre', 'lat': 55.3, 'lon': 10.3}],
            'workers': [
              {'id': 'anna', 'name': 'Anna', 'team': 'North', 'skills': ['hoist', 'care'], 'shiftStart': '07:00', 'shiftEnd': '15:00',
               'startPlace': 'office', 'breaks': [{'earliestStart': '11:00', 'latestStart': '12:30', 'minutes': 30}]},
              {'id': 'bo', 'name': 'Bo', 'team': 'South', 'shiftStart': '07:00', 'shiftEnd': '12:00'}],
            'visits': [
              {'id': 'lift', 'client': 'Henny', 'place': 'elm', 'minutes': 20, 'needs': [['hoist']], 'priority': 4,
               'windows': [{'earliestStart': '07:30', 'latestStart': '08:30'}], 'preferences': {'anna': 2}, 'pin': {'workers': ['anna']}},
              {'id': 'pills', 'client': 'Henny', 'place': 'elm', 'minutes': 10, 'preferences': {'anna': 3},
               'windows': [{'earliestStart': '11:00', 'latestStart': '12:00'}]},
              {'id': 'lunch', 'client': 'Henny', 'place': 'centre', 'minutes': 30, 'preferences': {'anna': 1}, 'barred': ['bo']}],
            'dependencies': [{'type': 'gap', 'first': 'lift', 'second': 'pills', 'minMinutes': 180, 'maxMinutes': 240}]
            """);

    static final Spot OAK = new Spot(null, "Oak Lane 1", new Position(55.4, 10.4));

    private SampleForms() {}

    static Amendment typing(Form form, UnaryOperator<Entries> typing) {
        Entries opened = form.entries(DAY).orElseThrow();
        return new Amendment(form, opened, typing.apply(opened));
    }

    static Day saved(Form form, UnaryOperator<Entries> typing) {
        return typing(form, typing).saveOn(DAY).day();
    }

    static List<String> mistakes(Form form, UnaryOperator<Entries> typing) {
        return mistakes(() -> saved(form, typing));
    }

    static List<String> mistakes(Runnable saving) {
        return catchThrowableOfType(BadInputException.class, saving::run).mistakes().stream()
                .map(Mistake::toString)
                .toList();
    }
}
