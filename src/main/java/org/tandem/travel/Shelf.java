package org.tandem.travel;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A part of the disk cache, whose entries are folders that never change.
 *
 * <p>An entry is written under a private name and then renamed in one step. So it is either whole or absent, whoever
 * crashes, and processes need no locks: when two make the same entry, the slower one throws its copy away.
 */
final class Shelf {
    private static final String DRAFT = "draft-";
    private static final Duration DRAFT_LIFE = Duration.ofDays(1);
    private static final Duration UNUSED_LIFE = Duration.ofDays(30);

    private final Path folder;
    private final long maxBytes;

    /** Fills an empty folder. */
    interface Maker {
        void makeIn(Path entry) throws IOException;
    }

    /** Reads an entry, and throws if it is damaged. */
    interface Reader<T> {
        T readFrom(Path entry) throws IOException;
    }

    /** Makes a shelf that drops its least recently used entries when it outgrows the size. */
    Shelf(Path folder, long maxBytes) {
        this.folder = folder;
        this.maxBytes = maxBytes;
    }

    /** Reads an entry, after making it if it is missing or damaged. */
    <T> T fetch(String name, Maker maker, Reader<T> reader) throws IOException {
        Path entry = folder.resolve(name);
        if (Files.isDirectory(entry)) {
            try {
                Files.setLastModifiedTime(entry, FileTime.from(Instant.now()));
                return reader.readFrom(entry);
            } catch (IOException | RuntimeException damaged) {
                discard(entry);
            }
        }
        make(entry, maker);
        prune(entry);
        return reader.readFrom(entry);
    }

    private void make(Path entry, Maker maker) throws IOException {
        Path draft = newDraft();
        try {
            maker.makeIn(draft);
            for (Path file : list(draft)) {
                try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
            }
            publish(draft, entry);
        } finally {
            delete(draft);
        }
    }

    private static void publish(Path draft, Path entry) throws IOException {
        try {
            Files.move(draft, entry, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            if (!Files.isDirectory(entry)) {
                throw e;
            }
        }
    }

    private void prune(Path newest) throws IOException {
        List<Stock> stock = new ArrayList<>();
        for (Path entry : list(folder)) {
            try {
                stock.add(Stock.of(entry));
            } catch (NoSuchFileException ignored) {
                // Another process has just published or pruned it.
            }
        }
        stock.sort(Comparator.comparing(Stock::used).reversed());
        long bytes = 0;
        for (Stock item : stock) {
            bytes += item.isDraft() ? 0 : item.bytes();
            boolean unwanted =
                    item.isDraft() ? item.isOlderThan(DRAFT_LIFE) : item.isOlderThan(UNUSED_LIFE) || bytes > maxBytes;
            if (unwanted && !item.entry().equals(newest)) {
                discard(item.entry());
            }
        }
    }

    /** Renames first, so that nobody meets a half-deleted entry. */
    private void discard(Path entry) throws IOException {
        Path bin = newDraft();
        try {
            Files.move(entry, bin.resolve("discarded"), StandardCopyOption.ATOMIC_MOVE);
        } catch (NoSuchFileException ignored) {
            // Another process was quicker.
        } finally {
            delete(bin);
        }
    }

    private Path newDraft() throws IOException {
        return Files.createTempDirectory(Files.createDirectories(folder), DRAFT);
    }

    private static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (Path child : list(path)) {
                delete(child);
            }
        }
        Files.deleteIfExists(path);
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.toList();
        }
    }

    private record Stock(Path entry, Instant used, long bytes) {
        /** What even an empty folder or file takes up on a disk. */
        private static final long BLOCK = 4096;

        static Stock of(Path entry) throws IOException {
            long bytes = BLOCK;
            for (Path file : Files.isDirectory(entry) ? list(entry) : List.of(entry)) {
                bytes += Math.max(BLOCK, Files.size(file));
            }
            return new Stock(entry, Files.getLastModifiedTime(entry).toInstant(), bytes);
        }

        boolean isDraft() {
            return entry.getFileName().toString().startsWith(DRAFT);
        }

        boolean isOlderThan(Duration age) {
            return used.plus(age).isBefore(Instant.now());
        }
    }
}
