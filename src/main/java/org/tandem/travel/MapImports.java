package org.tandem.travel;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tandem.day.BadInputException;
import org.tandem.day.Position;

/** Everything that the disk cache derives from one map file, filed under the file's contents. */
final class MapImports {
    private final MapFile file;
    private final Path cache;
    private final Shelf shelf;
    private final Lazy<String> contents = new Lazy<>(this::digestContents);

    /** Remembered so that a broken file is not read again for every day on the other maps. */
    private volatile @Nullable BadInputException unreadable;

    MapImports(MapFile file, Path cache) {
        LibraryLogs.silence();
        this.file = file;
        this.cache = cache;
        this.shelf = new Shelf(cache.resolve("roads"), Long.MAX_VALUE);
    }

    <T> T fromSurvey(Shelf.Reader<T> reader) {
        String name = "survey-" + Digest.of(contents.get(), Survey.VERSION);
        return fetch(name, entry -> Survey.write(file.path(), entry), reader);
    }

    RoadGraph graph() {
        return fetch(graphName(), entry -> RoadGraph.importInto(entry, file.path()), RoadGraph::load);
    }

    DoorToDoor legs(String mode, List<Position> doors, Supplier<DoorToDoor> compute) {
        try {
            return new MatrixCache(cache).fetch(graphName(), mode, doors, compute);
        } catch (IOException e) {
            throw cacheFailure(e);
        }
    }

    private String graphName() {
        return "graph-" + Digest.of(contents.get(), RoadProfiles.fingerprint());
    }

    private <T> T fetch(String name, Shelf.Maker maker, Shelf.Reader<T> reader) {
        try {
            return shelf.fetch(name, entry -> importWith(maker, entry), reader);
        } catch (IOException e) {
            throw cacheFailure(e);
        }
    }

    private void importWith(Shelf.Maker maker, Path entry) throws IOException {
        BadInputException known = unreadable;
        if (known != null) {
            throw known;
        }
        try {
            maker.makeIn(entry);
        } catch (UnreadableMapException e) {
            requireUndisturbed();
            known = file.refusal(e.getMessage() + " Replace the file with a whole OpenStreetMap extract.");
            unreadable = known;
            throw known;
        } catch (RuntimeException e) {
            requireUndisturbed();
            throw file.refusal("The map could not be imported: " + e.getMessage());
        }
        requireUndisturbed();
    }

    /** GraphHopper takes an interrupt for the end of the file, and such a half map must never reach the cache. */
    private void requireUndisturbed() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException();
        }
        if (!file.isCurrent()) {
            throw file.refusal("The file changed while it was being read. Try again when it is complete.");
        }
    }

    private String digestContents() {
        try {
            return Digest.ofContents(file.path());
        } catch (IOException e) {
            requireNoInterrupt(e);
            throw file.refusal("The file cannot be opened. Check that Tandem is allowed to read it.");
        }
    }

    private BadInputException cacheFailure(IOException e) {
        requireNoInterrupt(e);
        return new BadInputException(
                "cache " + cache, "The folder cannot be used (" + e + "). It must be writable and have room.");
    }

    private void requireNoInterrupt(IOException e) {
        if (Thread.currentThread().isInterrupted()) {
            throw new IllegalStateException("Interrupted while reading the map " + file.name(), e);
        }
    }
}
