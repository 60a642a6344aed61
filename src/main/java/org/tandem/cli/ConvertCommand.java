package org.tandem.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Mistake;
import org.tandem.files.DayFile;
import org.tandem.sheets.DayImport;
import org.tandem.sheets.DaySettings;
import org.tandem.sheets.DaySheets;
import org.tandem.sheets.columns.Choices;
import org.tandem.sheets.columns.Source;
import org.tandem.travel.RoadAtlas;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "convert", description = "Make a day file of spreadsheets, CSV or xlsx.", sortOptions = false)
final class ConvertCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Option(
            names = "--visits",
            paramLabel = "FILE",
            required = true,
            description = "The visits, or a workbook with the workers too.")
    @SuppressWarnings("NullAway.Init") // Picocli requires it.
    Path visits;

    @Option(names = "--workers", paramLabel = "FILE", description = "The workers.")
    @Nullable
    Path workers;

    @Option(names = "--date", paramLabel = "D", description = "Such as 2027-03-01. An exported workbook has its own.")
    @Nullable
    String date;

    @Option(
            names = "--zone",
            paramLabel = "Z",
            description = "Such as Europe/Copenhagen. An exported workbook has its own.")
    @Nullable
    String zone;

    @Option(names = "--name", paramLabel = "TEXT", description = "The day's name.")
    @Nullable
    String name;

    @Option(names = "--kind", paramLabel = "KIND", description = "home-care (default) or ground-handling.")
    @Nullable
    String kind;

    @Option(
            names = "--column",
            paramLabel = "SHEET:HEADING=COLUMN",
            description = "Map a heading, as in visits:Tid=minutes. Nothing after = leaves it unused.")
    List<String> columns = new ArrayList<>();

    @Option(names = "--answer", paramLabel = "KEY=VALUE", description = "Answer a question, as in visits.sheet=Monday.")
    List<String> answers = new ArrayList<>();

    @Option(
            names = "--base",
            paramLabel = "DAY",
            description = "The day that the spreadsheets were exported from, to keep its own travel times.")
    @Nullable
    Path base;

    @Option(names = "--map", paramLabel = "FILE", description = "Also check the places on this .osm.pbf.")
    @Nullable
    Path map;

    @Option(names = "--out", paramLabel = "DAY", description = "Where to write the day (default: standard output).")
    @Nullable
    Path out;

    @Override
    public Integer call() {
        if (out != null) {
            UserFiles.requireWritable(out);
            for (Path input : workers == null ? List.of(visits) : List.of(visits, workers)) {
                UserFiles.requireApart(
                        out, input, "--out", "The day would overwrite a spreadsheet. Name another file.");
            }
        }
        DaySettings settings = DaySettings.parse(date, zone, name, kind)
                .basedOn(base == null ? null : UserFiles.read(base, DayFile::read));
        List<Source> sources = workers == null
                ? List.of(source(visits))
                : List.of(
                        source(visits).holding(DaySheets.VISITS),
                        source(workers).holding(DaySheets.WORKERS));
        DayImport read = DaySheets.read(sources, Choices.parse(columns, answers), settings);
        List<Mistake> warnings = map == null ? read.review().warnings() : warningsOnMap(read, map);
        String day = read.dayFile();
        warnings.forEach(warning -> command.commandLine().getErr().println("Warning: " + warning));
        UserFiles.deliver(out, command.commandLine().getOut(), day);
        return Exit.DONE;
    }

    private static Source source(Path file) {
        return UserFiles.read(file, bytes -> Source.of(String.valueOf(file.getFileName()), bytes));
    }

    private static List<Mistake> warningsOnMap(DayImport read, Path map) {
        try (RoadAtlas atlas = RoadAtlas.ofFile(map, Folders.cache())) {
            return read.locate(atlas::locate).warnings();
        }
    }
}
