package org.tandem.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNamesTest {
    @ParameterizedTest
    @CsvSource({
        "North_team (2).xlsx, North team,",
        "r101.txt.gz, r101,",
        "besøg 2027-03-01.CSV, besøg 2027-03-01, 2027-03-01",
        "plan20270301.json, plan20270301, 2027-03-01",
        "2027-13-01.csv, 2027-13-01,"
    })
    void givesATitleAndPerhapsADate(String file, String title, LocalDate date) {
        assertThat(FileNames.title(file)).isEqualTo(title);
        assertThat(FileNames.date(file)).isEqualTo(Optional.ofNullable(date));
    }
}
