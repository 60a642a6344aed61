package org.tandem.dispatch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tandem.SampleDays;
import org.tandem.day.Day;
import org.tandem.day.Mistake;
import org.tandem.day.Place;
import org.tandem.day.Position;
import org.tandem.day.TravelTimes;
import org.tandem.files.DayFile;
import org.tandem.travel.LocatedDay;

class TravelDocumentTest {
    private final Day file = DayFile.read(SampleDays.SMALL.getBytes(UTF_8));

    @Test
    void keepsPositionsOneWayTimesAndWarnings() {
        List<Place> places =
                List.of(new Place("office", new Position(49.0612345678, -8.39), null), new Place("home", null, null));
        TravelTimes bike = TravelTimes.of(2, (from, to) -> from == 0 ? 61_234 : TravelTimes.NO_WAY);
        Day day = file.withTravel(places, Map.of("car", file.travel().get("car"), "bike", bike));

        LocatedDay located = new LocatedDay(day, null, List.of(new Mistake("places[1]", "Langt fra en vej på øen.")));

        assertThat(TravelDocument.read(file, TravelDocument.write(file, located)))
                .isEqualTo(located);
    }

    @Test
    void doesNotRepeatTheFilesOwnTravelTimes() {
        byte[] document = TravelDocument.write(file, new LocatedDay(file, null, List.of()));

        // Version 1, two places without a position, no modes, no warnings.
        assertThat(HexFormat.of().formatHex(document)).isEqualTo("00000001" + "0000" + "00000000" + "00000000");
    }
}
