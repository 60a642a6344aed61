package org.tandem.cli;

import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.tandem.sheets.DayImport;
import org.tandem.sheets.DaySettings;
import org.tandem.sheets.DaySheets;
import org.tandem.sheets.Layout;
import org.tandem.sheets.columns.Choices;
import org.tandem.sheets.columns.Source;
import org.tandem.sheets.tables.Cell;
import org.tandem.sheets.tables.Csv;
import org.tandem.sheets.tables.Listing;
import org.tandem.sheets.tables.Xlsx;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "bench-sheets", description = "Time the import of generated spreadsheets, and weigh what it keeps.")
final class BenchSheetsCommand implements Callable<Integer> {
    private static final int WARM_UP_ROWS = 2000;
    private static final int WARM_UP_RUNS = 60;
    private static final int RUNS = 5;
    private static final int VISITS_A_CLIENT = 4;
    private static final int VISITS_A_WORKER = 12;
    private static final DaySettings SETTINGS =
            DaySettings.on(LocalDate.of(2027, 3, 1), ZoneId.of("Europe/Copenhagen"));

    @Spec
    CommandSpec command;

    @Option(
            names = "--rows",
            paramLabel = "N",
            split = ",",
            defaultValue = "2000,20000",
            description = "Numbers of visits (default: 2000,20000).")
    List<Integer> sizes = new ArrayList<>();

    @Override
    public Integer call() {
        PrintWriter out = command.commandLine().getOut();
        out.println("format   rows  file kB  import ms  rerun ms  kept MB");
        for (boolean workbook : List.of(false, true)) {
            List<byte[]> warmUp = files(WARM_UP_ROWS, workbook);
            IntStream.range(0, WARM_UP_RUNS).forEach(run -> read(sources(warmUp)));
            for (int rows : sizes) {
                List<byte[]> files = files(rows, workbook);
                double fresh = medianMillis(() -> read(sources(files)));
                double megabytes = (heapHolding(sources(files)) - heapInUse()) / 1e6;
                List<Source> sources = sources(files);
                double rerun = medianMillis(() -> read(sources));
                int kilobytes = files.stream().mapToInt(file -> file.length).sum() / 1000;
                out.printf(
                        Locale.ROOT,
                        "%-6s %6d %8d %10.0f %9.0f %8.1f%n",
                        workbook ? "xlsx" : "csv",
                        rows,
                        kilobytes,
                        fresh,
                        rerun,
                        megabytes);
            }
        }
        return Exit.DONE;
    }

    private static List<byte[]> files(int rows, boolean workbook) {
        int staff = 1 + rows / VISITS_A_WORKER;
        Listing visits = new Layout<>(IntStream.range(0, rows).boxed().toList())
                .add("id", row -> Cell.of("v" + row))
                .add("client", row -> Cell.of("Client " + row / VISITS_A_CLIENT))
                .add("address", row -> Cell.of("Møllevej " + row / VISITS_A_CLIENT + ", 8000 Aarhus"))
                .add("minutes", row -> Cell.of(10 + row % 7 * 5))
                .add("earliest start", row -> Cell.of((7 + row % VISITS_A_CLIENT * 3) + ":30"))
                .add("latest start", row -> Cell.of((9 + row % VISITS_A_CLIENT * 3) + ".00"))
                .add("skills", row -> Cell.of(row % 10 == 0 ? "hoist+care" : "care"))
                .add("preferred", row -> Cell.of("w" + row % staff))
                .add("after", row -> Cell.of(row % VISITS_A_CLIENT == 1 ? "v" + (row - 1) : ""))
                .add("min gap", row -> Cell.of(row % VISITS_A_CLIENT == 1 ? "2:00" : ""))
                .titled("Visits");
        Listing workers = new Layout<>(IntStream.range(0, staff).boxed().toList())
                .add("id", row -> Cell.of("w" + row))
                .add("skills", row -> Cell.of("care|hoist"))
                .add("shift", row -> Cell.of("07:00-15:00"))
                .titled("Workers");
        return workbook
                ? List.of(Xlsx.write(List.of(visits, workers)))
                : List.of(Csv.SEMICOLON.write(visits), Csv.SEMICOLON.write(workers));
    }

    private static List<Source> sources(List<byte[]> files) {
        return files.stream().map(file -> Source.of("file", file)).toList();
    }

    private static DayImport read(List<Source> sources) {
        DayImport read = DaySheets.read(sources, Choices.NONE, SETTINGS);
        if (!read.review().isSound()) {
            throw read.review().refusal();
        }
        return read;
    }

    private static double medianMillis(Runnable work) {
        long[] nanos = new long[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            work.run();
            nanos[run] = System.nanoTime() - start;
        }
        Arrays.sort(nanos);
        return nanos[RUNS / 2] / 1e6;
    }

    private static long heapHolding(List<Source> sources) {
        List<Object> kept = List.of(sources, read(sources));
        try {
            return heapInUse();
        } finally {
            Reference.reachabilityFence(kept);
        }
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
