package org.tandem.travel;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.tandem.day.Position;

/** The cache's own files: gzipped, which also gives them a checksum, so damage is noticed and never believed. */
final class PackedFile {
    private static final int BUFFER = 1 << 16;

    /** OpenStreetMap's own precision. */
    private static final double UNITS_PER_DEGREE = 1e7;

    /** Reads one value. */
    interface Decoder<T> {
        T read(DataInput in) throws IOException;
    }

    private PackedFile() {}

    static DataOutputStream create(Path file) throws IOException {
        return new DataOutputStream(new BufferedOutputStream(new QuickGzip(Files.newOutputStream(file)), BUFFER));
    }

    static <T> T read(Path file, Decoder<T> decoder) throws IOException {
        try (var raw = Files.newInputStream(file);
                var in = new DataInputStream(new BufferedInputStream(new GZIPInputStream(raw, BUFFER), BUFFER))) {
            T value = decoder.read(in);
            // The checksum is only compared at the very end.
            in.transferTo(OutputStream.nullOutputStream());
            return value;
        }
    }

    /** Reads a file of items, each after a {@code true}, that ends on a {@code false}. */
    static <T> void forEach(Path file, Decoder<T> item, Consumer<T> action) throws IOException {
        read(file, in -> {
            while (in.readBoolean()) {
                action.accept(item.read(in));
            }
            return file;
        });
    }

    static long pack(Position position) {
        long lat = Math.round(position.lat() * UNITS_PER_DEGREE);
        long lon = Math.round(position.lon() * UNITS_PER_DEGREE);
        return (lat << 32) | (lon & 0xFFFF_FFFFL);
    }

    static Position unpack(long packed) {
        return new Position((int) (packed >> 32) / UNITS_PER_DEGREE, (int) packed / UNITS_PER_DEGREE);
    }

    static void write(DataOutput out, Position position) throws IOException {
        out.writeLong(pack(position));
    }

    static Position readPosition(DataInput in) throws IOException {
        return unpack(in.readLong());
    }

    /** At the usual level, packing a matrix takes longer than computing it. */
    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, BUFFER);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
