package org.tandem.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tandem.airport.Aprons;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Stop;

class OldOrderTest {
    @Test
    void aRouteThatWasOnlyShuffledIsPutBack() {
        Draft told = Aprons.planned(Aprons.day(1, Aprons.flight("XA1", "A1", "-", "09:00")));
        List<Stop.Call> calls = told.schedule().routes().get(0).calls();
        Stop.Call first = calls.get(0);
        Stop.Call second = calls.get(1);
        List<Stop> swapped = new ArrayList<>(calls);
        swapped.set(0, new Stop.Call(second.visit(), 0, first.start()));
        swapped.set(1, new Stop.Call(first.visit(), 0, first.start() + 20 * Minutes.ONE));
        Schedule shuffled =
                new Schedule(List.of(new Route("t1", swapped)), told.schedule().reserved());

        assertThat(OldOrder.restore(told.day(), told.schedule(), shuffled).routes())
                .isEqualTo(told.schedule().routes());
    }
}
