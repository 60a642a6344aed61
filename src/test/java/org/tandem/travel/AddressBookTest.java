package org.tandem.travel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddressBookTest {
    private static final AddressBook BOOK = new AddressBook(List.of(
            house(0, "Spöcker Straße", "12", "76149", "Karlsruhe"),
            house(10, "Spöcker Straße", "12", "", ""),
            house(30, "Spöcker Straße", "12a", "76149", "Karlsruhe"),
            house(60, "Spöcker Straße", "20-24", "76149", "Karlsruhe"),
            house(360, "Spöcker Straße", "24", "76149", "Karlsruhe"),
            house(200, "Straße des 17. Juni", "5", "10623", "Berlin"),
            house(400, "Søndre Åvej", "3", "8000", "Århus C"),
            house(600, "Mill Lane", "4", "", "Oakham"),
            house(800, "Mill Lane End", "6", "", "Oakham"),
            house(900, "Mill Lane", "6", "", "Oakham"),
            house(1000, "St Mary Street", "76, 76a", "", ""),
            house(1200, "Mikonkatu", "19", "00100", "Helsinki"),
            house(1200, "Mikonkatu 19", "2", "", ""),
            house(1400, "Kirkkokatu", "5", "", ""),
            house(1420, "Kirkkokuja", "7", "", ""),
            house(1600, "Norra Esplanaden", "5", "", ""),
            house(2000, "Landstrasse", "1", "9490", "Vaduz"),
            house(5000, "Landstrasse", "1", "", "").withNear("Schaan")));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Spöcker Straße 12                       | 0
            SPOECKER STRASSE 12                     | 0
            spockerstr.12                           | 0
            12 Spöcker-Str., Karlsruhe              | 0
            Spöcker Str. 12, 76149                  | 0
            76149 Karlsruhe, Spöcker Str. 12        | 0
            Spöcker Str. 12 Karlsruhe-Neureut       | 0
            Spöcker Str. 12 A, Karlsruhe, Germany   | 30
            Spöcker Str. 22                         | 60
            Spöcker Str. 24                         | 360
            Spöcker Str. 20 - 24                    | 60
            Straße des 17. Juni 5                   | 200
            Sdr. Aavej 3, 2. th, 8000 Aarhus C      | 400
            sondre avej 3                           | 400
            4 Mill Ln Oakham                        | 600
            Flat 2, 4 Mill Lane                     | 600
            6 Mill Lane End                         | 800
            76a Saint Mary St.                      | 1000
            Mikonkatu 19, 00100 Helsinki            | 1200
            Mikonk. 19 B 12                         | 1200
            5 N. Espl.                              | 1600
            Landstraße 1, 9490                      | 2000
            Landstr. 1, Schaan                      | 5000
            """)
    void findsTheUsualSpellings(String typed, double east) {
        assertThat(BOOK.find(typed)).isInstanceOfSatisfying(Lookup.Found.class, found -> {
            assertThat(found.house().position()).isEqualTo(Hamlet.NORTH.at(east, 0));
            assertThat(found.confirmed()).isTrue();
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Spökcer Straße 12a       | Spöcker Straße 12a, 76149 Karlsruhe
            Spöcker Straße 21        | Spöcker Straße 20-24, 76149 Karlsruhe
            Søndre Åvej 3b           | Søndre Åvej 3, 8000 Århus C
            Søndre Åvej 3, 9000      | Søndre Åvej 3, 8000 Århus C
            Gamle Søndre Åvej 3      | Søndre Åvej 3, 8000 Århus C
            Søndre Åvej              | Søndre Åvej 3, 8000 Århus C
            4 Mill Lane, Elmham      | Mill Lane 4, Oakham
            4 Mill Lane End, Oakham  | Mill Lane End 6, Oakham
            4 Mill Lane West, Oakham | Mill Lane 4, Oakham
            """)
    void neverGuessesButSuggests(String typed, String nearest) {
        assertThat(BOOK.find(typed)).isInstanceOf(Lookup.Unknown.class);
        assertThat(BOOK.nearest(typed).orElseThrow().house().label()).isEqualTo(nearest);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "76 St Mary Street, Oakham",
                "4 Mill Lane West Oakham",
                "Søndre Åvej 3, 8000 Odense",
                "Kirkkok. 5"
            })
    void saysWhenTheMapAgreesOnlyInPart(String typed) {
        assertThat(BOOK.find(typed))
                .isInstanceOfSatisfying(
                        Lookup.Found.class,
                        found -> assertThat(found.confirmed()).isFalse());
    }

    @Test
    void theSameAddressInTwoTownsIsAmbiguous() {
        assertThat(BOOK.find("Landstrasse 1"))
                .isInstanceOfSatisfying(
                        Lookup.Ambiguous.class,
                        ambiguous -> assertThat(ambiguous.houses())
                                .extracting(House::label)
                                .containsExactly("Landstrasse 1, 9490 Vaduz", "Landstrasse 1, Schaan"));
    }

    @Test
    void isCertainOfACandidateOnlyIfOneHouseHasTheAddress() {
        assertThat(BOOK.candidates("4 Mill Ln Oakham"))
                .extracting(Address::certain)
                .containsExactly(true);
        assertThat(BOOK.candidates("4 Mil Lane")).extracting(Address::certain).containsOnly(false);
        assertThat(BOOK.candidates("Landstrasse 1"))
                .extracting(Address::certain)
                .containsExactly(false, false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", ",", "7", "4,,", "?! 4", "Mill Lane 99999999999999999999"})
    void nonsenseIsUnknown(String typed) {
        assertThat(BOOK.find(typed)).isInstanceOf(Lookup.Unknown.class);
        assertThat(BOOK.nearest(typed)).isPresent();
    }

    private static House house(double east, String street, String number, String postcode, String town) {
        return new House(street, number, postcode, town, "", "", Hamlet.NORTH.at(east, 0));
    }
}
