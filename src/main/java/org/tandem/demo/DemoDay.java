package org.tandem.demo;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.DayClock;
import org.tandem.day.Dependency;
import org.tandem.day.Kind;
import org.tandem.day.Minutes;
import org.tandem.day.Objective;
import org.tandem.day.Pin;
import org.tandem.day.Place;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;

/** Books the visits of the demo's day, client by client. It is meant to show every rule of a day at work. */
final class DemoDay {
    private static final ZoneId ZONE = ZoneId.of("Europe/Copenhagen");

    private final Hours hours;
    private final Clients clients;
    private final Catalog<Worker> carers;
    private final Map<String, Place> places = new LinkedHashMap<>();
    private final List<Visit> visits = new ArrayList<>();
    private final List<Dependency> dependencies = new ArrayList<>();

    DemoDay(Town town, LocalDate date) {
        hours = new Hours(new DayClock(date, ZONE));
        clients = new Clients(town);
        carers = Catalog.of(Carers.onDuty(hours));
        places.put(
                Carers.OFFICE, new Place(Carers.OFFICE, null, clients.office().address()));
    }

    Day compose() {
        forClients(5, this::bookHoistRound);
        forClients(1, this::bookHoistRoundWithTraining);
        forClients(7, this::bookMedicineRound);
        forClients(8, client -> bookAll(client, Care.MORNING_WASH, Care.LUNCH, Care.SUPPER, Care.BEDTIME));
        forClients(6, client -> bookAll(client, Care.MORNING_WASH, Care.SUPPER, Care.BEDTIME));
        forClients(5, client -> bookAll(client, Care.SHOWER, Care.WALK));
        forClients(3, client -> bookAll(client, Care.SHOWER, Care.WALK, Care.SUPPER));
        forClients(2, this::bookShowerWithSkinCheck);
        forClients(2, this::bookShowerThenDressing);
        forClients(2, client -> bookAll(client, Care.WOUND_DRESSING, Care.LAUNDRY));
        forClients(6, client -> bookAll(client, Care.EXERCISES));
        forClients(9, client -> bookAll(client, Care.CLEANING));
        forClients(2, client -> bookAll(client, Care.LAUNDRY, Care.BEDTIME));
        forClients(1, client -> bookAll(client.barring("henrik"), Care.MORNING_WASH, Care.WALK));
        forClients(1, client -> book(client, Care.CLINIC_ESCORT, new Pin(List.of("bo"), hours.at("13:15"))));
        bookWhatCannotBeCovered();
        return new Day(
                Town.NAME + " home care (fictional)",
                Kind.HOME_CARE,
                hours.clock(),
                Catalog.of(List.copyOf(places.values())),
                Map.of(),
                carers,
                Catalog.of(visits),
                dependencies,
                Objective.DEFAULT);
    }

    /** Lunch comes at most five hours after getting up. */
    private void bookHoistRound(Client client) {
        link(book(client, Care.MORNING_LIFT), book(client, Care.LUNCH), gap(null, 300, false));
        book(client, Care.BEDTIME_LIFT);
    }

    private void bookHoistRoundWithTraining(Client client) {
        bookHoistRound(client);
        link(book(client, Care.TRANSFER_TRAINING), book(client, Care.HOIST_REVIEW), new Dependency.Together());
    }

    private void bookMedicineRound(Client client) {
        String morning = book(client, Care.MORNING_INSULIN);
        String noon = book(client, Care.NOON_INSULIN);
        link(morning, noon, gap(240, 330, false));
        link(noon, book(client, Care.EVENING_PILLS), gap(300, null, false));
    }

    private void bookShowerWithSkinCheck(Client client) {
        dependencies.add(new Dependency(
                book(client, Care.SHOWER), book(client, Care.SKIN_CHECK), new Dependency.Overlap(), true));
    }

    private void bookShowerThenDressing(Client client) {
        link(book(client, Care.SHOWER), book(client, Care.WOUND_DRESSING), gap(0, 45, true));
    }

    /** Nobody knows dialysis, nobody works nights, no road leads to the lodge, and only Anna knows stomas. */
    private void bookWhatCannotBeCovered() {
        book(clients.next(), Care.HOME_DIALYSIS);
        book(clients.next(), Care.NIGHT_TURN);
        book(clients.onCutOffLane(), Care.LUNCH);
        book(clients.next(), Care.STOMA_CARE);
        forClients(2, client -> book(client, Care.STOMA_TRAINING));
    }

    private void forClients(int count, Consumer<Client> booking) {
        for (int i = 0; i < count; i++) {
            booking.accept(clients.next());
        }
    }

    private void bookAll(Client client, Care... round) {
        for (Care care : round) {
            book(client, care);
        }
    }

    private String book(Client client, Care care) {
        return book(client, care, Pin.NONE);
    }

    private String book(Client client, Care care, Pin pin) {
        String id = care.label() + "-" + client.id();
        List<Window> windows = care.windows().stream().map(hours::window).toList();
        Map<String, Double> preferences = new HashMap<>(client.liked());
        preferences.keySet().removeIf(carer -> !couldCome(carers.byId(carer), care, windows));
        places.putIfAbsent(
                client.id(), new Place(client.id(), null, client.home().address()));
        visits.add(new Visit(
                id,
                client.name(),
                client.id(),
                care.minutes * Minutes.ONE,
                care.needs(),
                /* partial= */ false,
                /* required= */ false,
                care.priority,
                windows,
                preferences,
                client.barred(),
                /* load= */ 0,
                pin));
        return id;
    }

    private static boolean couldCome(Worker carer, Care care, List<Window> windows) {
        return care.needs().stream().anyMatch(carer.skills()::containsAll)
                && windows.stream()
                        .anyMatch(
                                window -> window.earliest() < carer.shiftEnd() && window.latest() > carer.shiftStart());
    }

    private void link(String first, String second, Dependency.Timing timing) {
        dependencies.add(new Dependency(first, second, timing, false));
    }

    private static Dependency.Gap gap(@Nullable Integer minMinutes, @Nullable Integer maxMinutes, boolean fromEnd) {
        return new Dependency.Gap(millis(minMinutes), millis(maxMinutes), fromEnd);
    }

    private static @Nullable Long millis(@Nullable Integer minutes) {
        return minutes == null ? null : minutes * Minutes.ONE;
    }
}
