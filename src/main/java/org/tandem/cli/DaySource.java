package org.tandem.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Mistake;
import org.tandem.files.DayFile;
import org.tandem.travel.LocatedDay;
import org.tandem.travel.RoadAtlas;
import picocli.CommandLine.Option;

/** Reads a day for a command, with travel times from a road map if the file brings none. */
final class DaySource {
    @Option(
            names = "--map",
            paramLabel = "FILE",
            description = "The .osm.pbf to travel on (default: the one in TANDEM_MAPS that holds the day's places).")
    @Nullable
    Path map;

    Day read(Path file, PrintWriter err) {
        if (map != null && !Files.isRegularFile(map)) {
            throw new BadInputException(map.toString(), "There is no such file.");
        }
        Consumer<Mistake> warn = warning -> err.println("Warning: " + file + ": " + warning);
        Day day = UserFiles.read(file, bytes -> read(bytes, warn));
        if (day.modesWithoutTravel().isEmpty()) {
            return day;
        }
        try (RoadAtlas atlas = atlas()) {
            LocatedDay located = UserFiles.about(file, () -> atlas.locate(day));
            located.warnings().forEach(warn);
            return located.day();
        }
    }

    /** A file with mistakes gets the map's listed with them. */
    private Day read(byte[] file, Consumer<Mistake> warn) {
        try {
            return DayFile.read(file, warn);
        } catch (BadInputException e) {
            try (RoadAtlas atlas = atlas()) {
                List<Mistake> all = new ArrayList<>(e.mistakes());
                all.addAll(atlas.check(DayFile.placesToFind(file)).mistakes());
                throw new BadInputException(all);
            }
        }
    }

    private RoadAtlas atlas() {
        return map == null
                ? RoadAtlas.ofFolder(Folders.maps(), Folders.cache())
                : RoadAtlas.ofFile(map, Folders.cache());
    }
}
