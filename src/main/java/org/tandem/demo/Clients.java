package org.tandem.demo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Invents clients, one after another, and finds each a home of their own. */
final class Clients {
    private static final List<String> FIRST_NAMES = List.of("""
            Agnes Aksel Alma Arne Astrid Bent Birgit Bodil Carl Dagmar Edith Egon Ejnar Ellen Elna Else Erik Erna
            Esther Eva Finn Frede Gerda Grethe Gudrun Gunnar Hanne Hans Harald Helga Henny Holger Inga Ingrid Irma
            Ivan Jytte Kaj Karla Kirsten Knud Kurt Laurits Lilly Lis Magda Maren Marius Mogens Niels Olga Otto Ove
            Palle Poul Preben Rigmor Rita Ruth Sigrid Sonja Svend Thyra Tove Ulla Vagn Vera Viggo Villy Yrsa""".split("\\s+"));
    private static final List<String> SURNAMES = List.of("""
            Andersen Bruun Christensen Dahl Eriksen Frandsen Gram Hansen Iversen Jensen Juhl Knudsen Larsen Lind
            Madsen Møller Nielsen Nørgaard Olsen Pedersen Riis Skov Sørensen Thomsen Vestergaard Winther""".split("\\s+"));

    /** Who usually covers each quarter of the town, anticlockwise from the south-west, by day and in the evening. */
    private static final List<List<String>> DAY_TEAMS = List.of(
            List.of("bo", "emma"), List.of("farah", "jonas"), List.of("dawit", "anna"), List.of("henrik", "camilla"));

    private static final List<String> EVENING_CARERS = List.of("karin", "leila", "mads", "nadia");
    private static final double WALKING_ROUND_METRES = 520;
    private static final double NEIGHBOUR_METRES = 110;

    private final Random random = new Random(1);
    private final List<String> firstNames = new ArrayList<>(FIRST_NAMES);
    private final List<Building> vacant = new ArrayList<>();
    private final Town town;

    Clients(Town town) {
        this.town = town;
        town.buildings().stream()
                .filter(building -> building.district() != District.WORKS && building.district() != District.COUNTRY)
                .forEach(vacant::add);
        Collections.shuffle(vacant, random);
        Collections.shuffle(firstNames, random);
    }

    Building office() {
        return town.buildings().stream()
                .filter(building -> building.street().equals("Church Street"))
                .min(Comparator.comparingDouble(building -> building.corner().distanceTo(Spot.MARKET)))
                .orElseThrow();
    }

    Client next() {
        Building home = vacant.get(0);
        vacant.removeIf(other -> other.corner().distanceTo(home.corner()) < NEIGHBOUR_METRES);
        return livingAt(home);
    }

    Client onCutOffLane() {
        return livingAt(town.buildings().stream()
                .filter(building -> building.street().equals(MainRoads.CUT_OFF_LANE))
                .findFirst()
                .orElseThrow());
    }

    private Client livingAt(Building home) {
        String name = firstNames.remove(0) + " " + SURNAMES.get(random.nextInt(SURNAMES.size()));
        return new Client(name, home, random.nextInt(3) == 0 ? Map.of() : usualCarers(home.corner()), List.of());
    }

    private Map<String, Double> usualCarers(Spot home) {
        if (home.distanceTo(Spot.MARKET) < WALKING_ROUND_METRES) {
            return Map.of(home.x() < 0 ? "gitte" : "ida", 2.0, "oskar", 1.0);
        }
        int quarter = (int) ((Spot.MARKET.headingTo(home) + Math.PI) / (Math.PI / 2)) % DAY_TEAMS.size();
        return Map.of(DAY_TEAMS.get(quarter).get(random.nextInt(2)), 2.0, EVENING_CARERS.get(quarter), 1.0);
    }
}
