package org.tandem.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.tandem.TestDays.at;
import static org.tandem.sheets.Uploads.VISITS;
import static org.tandem.sheets.Uploads.WORKERS;
import static org.tandem.sheets.Uploads.read;
import static org.tandem.sheets.Uploads.said;
import static org.tandem.sheets.Uploads.sound;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tandem.day.BadInputException;
import org.tandem.day.Break;
import org.tandem.day.Day;
import org.tandem.day.Dependency;
import org.tandem.day.Place;
import org.tandem.day.Position;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;
import org.tandem.sheets.columns.Choices;
import org.tandem.sheets.tables.Spot;

/** What the columns mean. */
class DaySheetsTest {
    @Test
    void theTemplatesColumnsMeanWhatTheDayFileSays() {
        DayImport read = read(VISITS);
        Day day = sound(read);
        Visit lift = day.visits().byId("lift");
        Visit walk = day.visits().byId("walk");
        Worker anna = day.workers().byId("anna");

        assertThat(said(read)).isEmpty();
        assertThat(lift.needs()).containsExactly(List.of("hoist"), List.of("care"));
        assertThat(lift.windows()).containsExactly(new Window(at(7, 30), at(8, 30)));
        assertThat(lift.preferences()).isEqualTo(Map.of("anna", 1.0));
        assertThat(walk.needs()).containsExactly(List.of("care"), List.of("care"));
        assertThat(walk.preferences()).isEqualTo(Map.of("anna", 2.0, "bo", 1.0));
        assertThat(day.places().byId(walk.place()).position()).isEqualTo(new Position(56.157, 10.21));
        assertThat(day.visits().byId("pills").barred()).containsExactly("bo");
        assertThat(day.dependencies())
                .containsExactly(new Dependency("lift", "pills", new Dependency.Gap(at(3, 0), at(4, 0), false), false));
        assertThat(anna.endPlace()).isEqualTo(anna.startPlace()).isNotNull();
        assertThat(anna.skills()).containsExactly("care", "hoist");
    }

    @Test
    void timesRunPastMidnightAsInADayFile() {
        Day day = sound(read(VISITS));
        Worker bo = day.workers().byId("bo");

        assertThat(day.visits().byId("walk").windows()).containsExactly(new Window(at(23, 0), at(25, 0)));
        assertThat(bo.shiftEnd()).isEqualTo(at(30, 0));
        assertThat(bo.breaks()).containsExactly(new Break(new Window(at(26, 0), at(27, 0)), at(0, 20)));
    }

    @Test
    void afterAloneMeansAfterTheEndAndNeverBeforeTheStart() {
        Day day = sound(read("id,address,minutes,after,max gap\na,X 1,5,,\nb,X 1,5,a,\nc,X 1,5,a,60"));

        assertThat(day.dependencies())
                .map(Dependency::timing)
                .containsExactly(new Dependency.Gap(0L, null, true), new Dependency.Gap(0L, at(1, 0), false));
    }

    @Test
    void rowsShareAPlaceByAddressOrPosition() {
        Day day = sound(read("""
                id,address,lat,lon,minutes
                a,elm road 4,,,5
                b,Elm Road 4,56.1,10.2,5
                c,,56.1,10.2,5
                d,Elm Road 5,,,5"""));

        assertThat(day.visits().stream().map(Visit::place).limit(3).distinct()).hasSize(1);
        assertThat(day.places()).map(Place::address).containsExactly("Torvet 1", "Elm Road 4", "Elm Road 5");
    }

    @Test
    void inventedIdsSurviveEditsToOtherRowsAndToMostOfTheirOwn() {
        String header = "client,address,minutes,earliest start\n";
        Day before = sound(read(header + "Åse,Elm Road 4,10,8:00\nÅse,Elm Road 4,10,12:00\nIb,Oak Way 1,5,"));
        Day after = sound(read(
                header + "Ib,Oak Way 1,15,\nÅse,Elm Road 4,10,6:00\nÅse,Elm Road 4,10,12:00\nÅse,Elm Road 4,10,8:00"));

        assertThat(before.visits()).map(Visit::id).containsExactly("aase-0800", "aase-1200", "ib");
        assertThat(after.visits()).containsAll(before.visits().subList(0, 2));
        assertThat(after.visits().byId("ib"))
                .isEqualTo(before.visits().byId("ib").withDuration(at(0, 15)));
    }

    @Test
    void aPlaceKeepsItsIdWithTheRowsThatWereNotEdited() {
        Day day = sound(read("id,address,minutes,place\na,New 1,5,home\nb,Old 1,5,home\nc,Old 1,5,home\nd,,5,home"));

        assertThat(day.places().byId("home").address()).isEqualTo("Old 1");
        assertThat(day.visits())
                .filteredOn(visit -> visit.place().equals("home"))
                .map(Visit::id)
                .containsExactly("b", "c", "d");
    }

    @Test
    void aMunicipalExportNeedsNoMapping() {
        DayImport read = read(
                """
                Besøgsliste uge 9

                Dato;Borger;Vejnavn;Husnr.;Postnr.;By;Tidsrum;Varighed (timer);Fast hjælper
                01-03-2027;Åse;Møllevej;4;8000;Aarhus;7.30-8.30;0,75;anna holm
                02-03-2027;Åse;Møllevej;4;8000;Aarhus;7.30-8.30;1;anna holm
                I alt;;;;;;;1,75;""",
                "Mitarbeiter;Arbeitszeit;Verkehrsmittel;Qualifikation\nAnna Holm;7:00 bis 15:00;zu Fuß;Pflege, Lifter",
                Choices.NONE);
        Day day = sound(read);
        Visit visit = day.visits().get(0);

        assertThat(day.visits()).hasSize(1);
        assertThat(visit.duration()).isEqualTo(at(0, 45));
        assertThat(visit.windows()).containsExactly(new Window(at(7, 30), at(8, 30)));
        assertThat(visit.preferences()).containsOnlyKeys("Anna Holm");
        assertThat(day.places()).map(Place::address).containsExactly("Møllevej 4, 8000 Aarhus");
        assertThat(day.workers().get(0).mode()).isEqualTo(Worker.FOOT);
        assertThat(day.workers().get(0).skills()).containsExactly("Pflege", "Lifter");
        assertThat(said(read))
                .containsExactly(
                        "v.csv, row 5, column A \"Dato\": Warning: The rows of other dates than 2027-03-01 are left out: 1 in all.",
                        "v.csv, row 6: Warning: This row is taken for a sum, and left out.");
    }

    @Test
    void everyMistakeIsListedAtOnceWhoeverFindsIt() {
        DayImport read = read("""
                id,address,minutes,earliest start,latest start,barred,after,min gap,priority,pinned start
                a,X 1,soon,7:61,,ana,,,,
                a,,10,,,,,,,
                b,X 1,10,9:00,9:30,,,,,
                c,X 1,10,8:00,8:30,,b,0,,
                d,X 1,10,,,,,,-1,
                e,X 1,10,8:00,9:00,bo,,,,10:00""", WORKERS.replace("22:00", ""), Choices.NONE);

        assertThat(read.review().remarks())
                .map(remark -> remark.spot().table() + " "
                        + Spot.letters(remark.spot().column()) + remark.spot().row())
                .containsExactly(
                        "v.csv C2",
                        "v.csv D2",
                        "v.csv F2",
                        "v.csv A3",
                        "v.csv B3",
                        "v.csv G5",
                        "v.csv I6",
                        "v.csv J7",
                        "w.csv E3");
        assertThat(said(read))
                .contains(
                        "v.csv, row 2, column F \"barred\": No worker has the id \"ana\". Maybe you meant \"anna\".",
                        "v.csv, row 5, column G \"after\": The dependencies between \"b\" and \"c\" contradict their windows: \"c\" could not start before 09:00, but must start by 08:30.");
        assertThat(catchThrowableOfType(BadInputException.class, read::day).mistakes())
                .hasSize(9);
    }

    @Test
    void aSkillsCaseDoesNotCountAndOneThatNobodyHasIsNamedOnce() {
        DayImport read = read("address,minutes,skills\nX 1,5,CARE|hoists\nX 2,5,hoists");

        assertThat(sound(read).visits().get(0).needs()).containsExactly(List.of("care", "hoists"));
        assertThat(said(read))
                .containsExactly(
                        "v.csv, row 2, column C \"skills\": Warning: No worker has the skill \"hoists\". Maybe you meant \"hoist\".");
    }
}
