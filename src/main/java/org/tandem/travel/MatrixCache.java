package org.tandem.travel;

import java.io.DataInput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.tandem.day.Position;
import org.tandem.day.TravelTimes;

/** Keeps computed legs on disk. Its files hold times and distances, but no position and no address. */
final class MatrixCache {
    private static final long MAX_BYTES = 256L << 20;
    private static final String FILE = "legs";

    private final Shelf shelf;

    MatrixCache(Path cache) {
        shelf = new Shelf(cache.resolve("matrices"), MAX_BYTES);
    }

    DoorToDoor fetch(String graph, String mode, List<Position> doors, Supplier<DoorToDoor> compute) throws IOException {
        return shelf.fetch(
                Digest.of(graph, DoorToDoor.RULES, mode, doors),
                entry -> write(entry.resolve(FILE), compute.get()),
                entry -> PackedFile.read(entry.resolve(FILE), in -> read(in, doors.size())));
    }

    private static void write(Path file, DoorToDoor legs) throws IOException {
        int size = legs.times().size();
        try (DataOutputStream out = PackedFile.create(file)) {
            for (int from = 0; from < size; from++) {
                ByteBuffer row = ByteBuffer.allocate(size * Integer.BYTES);
                for (int to = 0; to < size; to++) {
                    row.putInt(legs.times().between(from, to));
                }
                out.writeDouble(legs.walks().get(from));
                out.write(row.array());
            }
        }
    }

    private static DoorToDoor read(DataInput in, int size) throws IOException {
        List<Double> walks = new ArrayList<>();
        int[][] millis = new int[size][size];
        byte[] row = new byte[size * Integer.BYTES];
        for (int from = 0; from < size; from++) {
            walks.add(in.readDouble());
            in.readFully(row);
            ByteBuffer.wrap(row).asIntBuffer().get(millis[from]);
        }
        return new DoorToDoor(TravelTimes.of(size, (from, to) -> millis[from][to]), walks);
    }
}
