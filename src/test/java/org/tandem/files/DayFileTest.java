package org.tandem.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.tandem.TestDays.STREET;
import static org.tandem.TestDays.json;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tandem.RandomDays;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Mistake;

class DayFileTest {
    private static final String SMALL = "{" + STREET + """
            'name': 'Østerbro', 'workers': [{'id': 'anna', 'shiftStart': '07:00'}],
            'visits': [{'id': 'lift', 'place': 'a', 'minutes': 20}]}""";

    static LongStream seeds() {
        return LongStream.range(0, 40);
    }

    @Test
    void listsEveryMistakeWithItsPlace() {
        List<String> mistakes = mistakesOf("""
                {'zone': 'Europe/Copenhagn', 'date': '2027-02-30',
                 'places': [{'id': 'o', 'lat': 120, 'lon': 8}, {'id': 'o', 'address': 'Elm Road 4'}],
                 'workers': [{'id': 'anna', 'shiftStart': '7 am', 'mode': 'bicycle'}],
                 'visits': [
                   {'id': 'lift', 'place': 'x', 'minuts': 20, 'barred': ['ana']},
                   {'id': 'pills', 'place': 'o', 'minutes': -1, 'needs': ['care']}],
                 'dependencies': [{'type': 'gap', 'first': 'lift', 'second': 'pils'}]}""");

        assertThat(mistakes)
                .containsExactly(
                        "date, line 1: Expected a date of the calendar, written as '2027-03-01', but found the text '2027-02-30'.",
                        "zone, line 1: 'Europe/Copenhagn' is not a time zone such as 'Europe/Copenhagen'. Maybe you meant 'Europe/Copenhagen'.",
                        "places[0].lat (place 'o'), line 2: A latitude lies from -90 to 90. Maybe lat and lon are swapped.",
                        "places[1].id (place 'o'), line 2: places[0] has the same id.",
                        "workers[0].shiftStart (worker 'anna'), line 3: Expected a time such as '07:30', or a number of minutes since midnight, but found the text '7 am'.",
                        "workers[0].mode (worker 'anna'), line 3: 'bicycle' is not one of 'car', 'bike', 'foot' and 'apron'.",
                        "visits[0].minuts (visit 'lift'), line 5: Unknown field 'minuts'. The nearest known one is 'minutes'.",
                        "visits[0].place (visit 'lift'), line 5: No place has the id 'x'.",
                        "visits[0].minutes (visit 'lift'), line 5: This is missing.",
                        "visits[0].barred[0] (visit 'lift'), line 5: No worker has the id 'ana'. Maybe you meant 'anna'.",
                        "visits[1].minutes (visit 'pills'), line 6: This must be at least 0, not -1.",
                        "visits[1].needs[0] (visit 'pills'), line 6: Each seat is a list of skills: [['hoist'], ['care']] is two workers, and [['hoist', 'care']] is one with both.",
                        "dependencies[0], line 7: A gap needs 'minMinutes', 'maxMinutes' or both.",
                        "dependencies[0].second, line 7: No visit has the id 'pils'. Maybe you meant 'pills'.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'name'            | 'nmae'                                           | The nearest known one is 'name'
            'shiftStart'      | 'shift_start': 1, 'shiftStart'                   | The nearest known one is 'shiftStart'
            'minutes': 20     | 'minutes': 20, 'window': []                      | The nearest known one is 'windows'
            'minutes': 20     | 'minutes': 20, 'windows': [{'earliest': 1}]      | The nearest known one is 'earliestStart'
            'minutes': 20     | 'minutes': 20, 'pin': {'worker': ['anna']}       | The nearest known one is 'workers'
            'name'            | 'objective': {'lateless': 1}, 'name'             | The nearest known one is 'lateness'
            'minutes': 20     | 'minutes': 20, 'minutes': 25                     | 'minutes' is given twice
            'minutes': 20     | 'minutes': 1e999                                 | must be at most
            'minutes': 20     | 'minutes': 20, 'needs': []                       | A visit needs a seat
            'minutes': 20     | 'minutes': 20,                                   | line 4, column
            'name'            | 'format': 'tandem-day/2', 'name'                 | is not one of 'tandem-day/1'
            [15, 5, 0]        | [15, 5]                                          | travel.car[2], line 2: The row has 2 entries
            [15, 5, 0]        | [15, '5', 0]                                     | travel.car[2][1], line 2: Expected a number
            [15, 5, 0]        | [99999, 5, 0]                                    | Write null where there is no way
            '07:00'           | '07:00', 'mode': 'bike'                          | There is no matrix for 'bike'
            '07:00'           | 420, 'shiftEnd': 60                              | the next day starts at 1440
            'minutes': 20     | 'minutes': 20, 'needs': [['hoist']], 'pin': {'workers': ['anna']} | barred or lacks the skills
            'minutes': 20     | 'minutes': 20, 'pin': {'start': '00:30'}, 'windows': [{'earliestStart': '23:00', 'latestStart': '01:00'}] | next morning is meant: '24:30'
            """)
    void namesTheCause(String valid, String wrong, String cause) {
        assertThat(mistakesOf(SMALL.replace(valid, wrong)))
                .singleElement()
                .asString()
                .contains(cause);
    }

    @Test
    void contradictoryDependenciesNameTheirVisitsAndNoOthers() {
        List<String> mistakes = mistakesOf("{" + STREET + """
                'workers': [],
                'visits': [{'id': 'a', 'place': 'a', 'minutes': 5}, {'id': 'b', 'place': 'a', 'minutes': 5},
                  {'id': 'c', 'place': 'a', 'minutes': 5}, {'id': 'bystander', 'place': 'a', 'minutes': 5},
                  {'id': 'dose 1', 'place': 'a', 'minutes': 5, 'windows': [{'earliestStart': '08:00', 'latestStart': '09:00'}]},
                  {'id': 'dose 2', 'place': 'a', 'minutes': 5, 'windows': [{'earliestStart': '10:00', 'latestStart': '11:00'}]}],
                'dependencies': [
                  {'type': 'gap', 'first': 'a', 'second': 'b', 'minMinutes': 10},
                  {'type': 'gap', 'first': 'b', 'second': 'c', 'minMinutes': 10},
                  {'type': 'gap', 'first': 'a', 'second': 'c', 'maxMinutes': 15},
                  {'type': 'gap', 'first': 'c', 'second': 'bystander', 'minMinutes': 1},
                  {'type': 'gap', 'first': 'dose 1', 'second': 'dose 2', 'minMinutes': 240}]}""");

        assertThat(mistakes).hasSize(2);
        assertThat(mistakes.get(0))
                .contains("dependencies[0]", "'a'", "'b'", "'c'", "contradict each other")
                .doesNotContain("bystander");
        assertThat(mistakes.get(1))
                .isEqualTo("dependencies[4], line 13: The dependencies between 'dose 1' and 'dose 2' contradict their "
                        + "windows: 'dose 2' could not start before 12:00, but must start by 11:00.");
    }

    @Test
    void warnsOfWhatIsAllowedButProbablyNotMeant() {
        List<Mistake> warnings = new ArrayList<>();
        DayFile.read(
                json(
                        SMALL.replace("'minutes': 20", "'minutes': 20, 'preferences': {'ana': 1}")
                                .replace(
                                        "'07:00'",
                                        "'07:00', 'shiftEnd': '11:00', 'breaks': [{'earliestStart': '11:00', 'latestStart': '12:00', 'minutes': 30}]")),
                warnings::add);

        assertThat(warnings)
                .extracting(Mistake::what)
                .satisfiesExactly(
                        what -> assertThat(what).contains("this worker gets no visit"),
                        what -> assertThat(what).contains("Maybe you meant \"anna\""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsEachUnicodeEncodingWithOrWithoutItsMark(String encoding) {
        String text = new String(json(SMALL), UTF_8);
        for (String mark : List.of("", Character.toString(0xFEFF))) {
            byte[] file = (mark + text).getBytes(Charset.forName(encoding));

            assertThat(DayFile.read(file).name()).isEqualTo("Østerbro");
            assertThat(DayFile.check(file).text()).isEqualTo(text);
        }
    }

    @Test
    void readsWindows1252AndSaysSo() {
        DayFile.Checked checked = DayFile.check(new String(json(SMALL), UTF_8).getBytes(Encodings.WESTERN));

        assertThat(checked.day().name()).isEqualTo("Østerbro");
        assertThat(checked.warnings().get(0).what()).contains("Windows-1252", "Østerbro");
    }

    @Test
    void refusesToGuessAnotherCodePage() {
        byte[] file = new String(json(SMALL), UTF_8).getBytes(Charset.forName("x-MacRoman"));

        assertThat(catchThrowableOfType(BadInputException.class, () -> DayFile.read(file))
                        .mistakes())
                .containsExactly(new Mistake("line 3", "The text is not valid UTF-8. Save it as UTF-8."));
    }

    @Test
    void unpacksGzip() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(json(SMALL));
        }

        assertThat(DayFile.read(packed.toByteArray())).isEqualTo(DayFile.read(json(SMALL)));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void aWrittenDayReadsBackEqual(long seed) {
        Day day = RandomDays.of(seed, 4, 12);

        assertThat(DayFile.read(DayFile.write(day).getBytes(UTF_8))).isEqualTo(day);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void aDamagedFileGivesADayOrLocatedMistakes(long seed) {
        Random random = new Random(seed);
        String[] pieces = DayFile.write(RandomDays.of(seed, 2, 5)).split("(?<=[:,\\[{])|(?=[,\\]}])", -1);
        List<String> junk =
                List.of("null", "[]", "{}", "-1", "1e30", "\"x\"", "\"\"", "true", "[null]", "[[]]", "0", "");
        for (int round = 0; round < 60; round++) {
            String[] damaged = pieces.clone();
            damaged[random.nextInt(damaged.length)] = random.nextBoolean()
                    ? junk.get(random.nextInt(junk.size()))
                    : pieces[random.nextInt(pieces.length)];
            try {
                assertThat(DayFile.read(String.join("", damaged).getBytes(UTF_8))
                                .places())
                        .isNotEmpty();
            } catch (BadInputException refusal) {
                assertThat(refusal.mistakes())
                        .isNotEmpty()
                        .noneMatch(mistake -> mistake.where().isEmpty());
            }
        }
    }

    private static List<String> mistakesOf(String file) {
        return catchThrowableOfType(BadInputException.class, () -> DayFile.read(json(file))).mistakes().stream()
                .map(mistake -> mistake.toString().replace('"', '\''))
                .toList();
    }
}
