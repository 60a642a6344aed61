package org.tandem.demo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.UUID;

/** Puts a generated map where the server finds it. */
final class MapFiles {
    private MapFiles() {}

    /** In one step, unless the file already holds it. */
    static void write(Path file, byte[] map) {
        try {
            if (Files.exists(file) && Arrays.equals(Files.readAllBytes(file), map)) {
                return;
            }
            Path draft = file.toAbsolutePath().resolveSibling("." + UUID.randomUUID() + ".part");
            Files.createDirectories(draft.getParent());
            try {
                Files.move(Files.write(draft, map), file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("The demo's map cannot be written to " + file, e);
        }
    }
}
