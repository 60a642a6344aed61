package org.tandem.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tandem.day.BadInputException;
import org.tandem.day.Mistake;
import org.tandem.files.DayFile;

/** Reads and writes the files that a command names, so that every complaint says which file it is about. */
final class UserFiles {
    private UserFiles() {}

    static <T> T read(Path file, Function<byte[], T> reader) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(DayFile.MAX_BYTES + 1);
        } catch (IOException e) {
            throw refusal(file, "read", e);
        }
        return about(file, () -> reader.apply(bytes));
    }

    /** Runs the work, and puts the file's name before each mistake that it finds. */
    static <T> T about(Path file, Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw new BadInputException(e.mistakes().stream()
                    .map(mistake -> new Mistake(file + ": " + mistake.where(), mistake.what()))
                    .toList());
        }
    }

    /** Fails now what would otherwise fail after minutes of solving. */
    static void requireWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file.toString(), "This is a folder, not a file.");
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new BadInputException(file.toString(), "Its folder does not exist.");
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new BadInputException(file.toString(), "You may not write it.");
        }
    }

    static void createFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw refusal(folder, "create", e);
        }
    }

    /** Refuses an option whose output would go where the input is. */
    static void requireApart(Path output, Path input, String option, String complaint) {
        try {
            if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
                throw new BadInputException(option, complaint);
            }
        } catch (IOException e) {
            throw refusal(output, "write", e);
        }
    }

    /** Writes a command's result to the file or, without one, to standard output. */
    static void deliver(@Nullable Path file, PrintWriter out, String text) {
        if (file == null) {
            out.append(text).flush();
        } else {
            write(file, text);
        }
    }

    /** A new file appears whole or not at all. Links, pipes and devices are written through. */
    static void write(Path file, String text) {
        try {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                    && !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                Files.writeString(file, text);
                return;
            }
            Path draft = file.resolveSibling(
                    "." + file.getFileName() + "." + ProcessHandle.current().pid());
            try {
                Files.writeString(draft, text);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw refusal(file, "write", e);
        }
    }

    static BadInputException refusal(Path file, String verb, IOException cause) {
        String what = "Cannot " + verb + " it: " + cause.getMessage() + ".";
        if (cause instanceof NoSuchFileException) {
            what = "There is no such file.";
        } else if (cause instanceof AccessDeniedException) {
            what = "You may not " + verb + " it.";
        }
        return new BadInputException(file.toString(), what);
    }
}
