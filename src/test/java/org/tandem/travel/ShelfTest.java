package org.tandem.travel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShelfTest {
    private static final int ROOM_FOR_TWO = 20_000;

    @TempDir
    Path folder;

    @Test
    void anEntryIsMadeOnlyOnce() throws IOException {
        assertThat(fetch("a", "first")).isEqualTo("first");
        assertThat(fetch("a", "second")).isEqualTo("first");
    }

    @Test
    void aFailureLeavesNothing() {
        Shelf.Maker failing = entry -> {
            write(entry, "half");
            throw new IOException("The disk is full");
        };

        assertThatIOException().isThrownBy(() -> shelf().fetch("a", failing, ShelfTest::read));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theSlowerOfTwoMakersUsesTheOthersEntry() throws IOException {
        Shelf.Maker overtaken = entry -> {
            fetch("a", "quick");
            write(entry, "slow");
        };

        assertThat(shelf().fetch("a", overtaken, ShelfTest::read)).isEqualTo("quick");
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @Test
    void theLeastRecentlyUsedEntryMakesRoom() throws IOException {
        fetch("a", "text");
        fetch("b", "text");
        age(folder.resolve("a"), Duration.ofHours(2));
        age(folder.resolve("b"), Duration.ofHours(1));

        fetch("a", "text");
        fetch("c", "text");

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "c");
    }

    @Test
    void whatACrashOrAReplacedMapLeftIsClearedInTime() throws IOException {
        age(Files.createDirectory(folder.resolve("draft-crashed")), Duration.ofDays(2));
        age(Files.createDirectory(folder.resolve("forgotten")), Duration.ofDays(31));
        Files.createDirectory(folder.resolve("draft-busy"));

        fetch("a", "text");

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "draft-busy");
    }

    private Shelf shelf() {
        return new Shelf(folder, ROOM_FOR_TWO);
    }

    private String fetch(String name, String text) throws IOException {
        return shelf().fetch(name, entry -> write(entry, text), ShelfTest::read);
    }

    private static void write(Path entry, String text) throws IOException {
        Files.writeString(entry.resolve("text"), text);
    }

    private static String read(Path entry) throws IOException {
        return Files.readString(entry.resolve("text"));
    }

    private static void age(Path entry, Duration age) throws IOException {
        Files.setLastModifiedTime(entry, FileTime.from(Instant.now().minus(age)));
    }
}
