package org.tandem.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandem.airport.ServiceTemplates;
import org.tandem.day.BadInputException;
import org.tandem.day.Mistake;
import org.tandem.files.DayFile;
import org.tandem.files.TemplateFile;
import org.tandem.sheets.DayImport;
import org.tandem.sheets.DaySettings;
import org.tandem.sheets.DaySheets;
import org.tandem.sheets.columns.Choices;
import org.tandem.sheets.columns.Form;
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

    @Option(names = "--visits", paramLabel = "FILE", description = "The visits, or a workbook with the workers too.")
    @Nullable
    Path visits;

    @Option(
            names = "--flights",
            paramLabel = "FILE",
            description = "A flight schedule, or a workbook with the teams and stands too.")
    @Nullable
    Path flights;

    @Option(
            names = {"--workers", "--teams"},
            paramLabel = "FILE",
            description = "The workers.")
    @Nullable
    Path workers;

    @Option(names = "--stands", paramLabel = "FILE", description = "The flights' stands, with their positions.")
    @Nullable
    Path stands;

    @Option(names = "--travel", paramLabel = "FILE", description = "The minutes between the stands.")
    @Nullable
    Path travel;

    @Option(
            names = "--templates",
            paramLabel = "FILE",
            description = "Service templates as JSON (default: the built-in ones).")
    @Nullable
    Path templates;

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

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description = "home-care (default without flights) or ground-handling.")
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
        if (visits == null && flights == null) {
            throw new BadInputException("--visits", "Give --visits or --flights.");
        }
        if (out != null) {
            UserFiles.requireWritable(out);
            for (Path input : Stream.of(visits, flights, workers, stands, travel, templates)
                    .filter(Objects::nonNull)
                    .toList()) {
                UserFiles.requireApart(
                        out, input, "--out", "The day would overwrite a spreadsheet. Name another file.");
            }
        }
        DaySettings settings = DaySettings.parse(date, zone, name, kind)
                .basedOn(base == null ? null : UserFiles.read(base, DayFile::read))
                .withTemplates(
                        templates == null
                                ? ServiceTemplates.USUAL
                                : UserFiles.read(
                                        templates,
                                        json -> TemplateFile.read(json).checked()));

        DayImport read = DaySheets.read(sources(), Choices.parse(columns, answers), settings)
                .namedAfterItsFile();
        List<Mistake> warnings = map == null ? read.review().warnings() : warningsOnMap(read, map);
        String day = read.dayFile();
        warnings.forEach(warning -> command.commandLine().getErr().println("Warning: " + warning));
        UserFiles.deliver(out, command.commandLine().getOut(), day);
        return Exit.DONE;
    }

    /** Without a file of workers, the first file may hold any table. */
    private List<Source> sources() {
        List<Source> sources = new ArrayList<>();
        BiConsumer<@Nullable Path, Form> add = (file, form) -> {
            if (file != null) {
                sources.add(
                        workers == null && sources.isEmpty()
                                ? source(file)
                                : source(file).holding(form));
            }
        };
        add.accept(visits, DaySheets.VISITS);
        add.accept(flights, DaySheets.FLIGHTS);
        add.accept(workers, DaySheets.WORKERS);
        add.accept(stands, DaySheets.STANDS);
        add.accept(travel, DaySheets.TRAVEL);
        return sources;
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
