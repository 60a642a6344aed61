package org.tandem.travel;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.tandem.day.BadInputException;

/** A map's file as it was at one moment. When the file changes, it is another map. */
record MapFile(Path path, long size, FileTime modified) {
    static final String ENDING = ".osm.pbf";

    static MapFile of(Path path) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
        return new MapFile(path, attributes.size(), attributes.lastModifiedTime());
    }

    String name() {
        String file = path.getFileName().toString();
        return file.endsWith(ENDING) ? file.substring(0, file.length() - ENDING.length()) : file;
    }

    boolean isCurrent() {
        try {
            return equals(of(path));
        } catch (IOException gone) {
            return false;
        }
    }

    BadInputException refusal(String what) {
        return new BadInputException("map " + path.getFileName(), what);
    }
}
