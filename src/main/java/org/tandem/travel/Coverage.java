package org.tandem.travel;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.tandem.day.Position;

/**
 * Where a map has roads, on a grid of about a kilometre. A bounding box would not do: extracts follow borders, and
 * one long road that leaves them stretches the box over the neighbours.
 *
 * @param roadPoints how many points of road lie in each cell
 */
record Coverage(String credit, Map<Cell, Integer> roadPoints) {

    record Cell(int row, int column) {
        private static final double DEGREES = 0.01;

        static Cell of(Position position) {
            return new Cell((int) Math.floor(position.lat() / DEGREES), (int) Math.floor(position.lon() / DEGREES));
        }
    }

    boolean holds(Position position) {
        return detailAround(position) > 0;
    }

    /** How much road the map knows in the position's cell and in those next to it. */
    long detailAround(Position position) {
        Cell centre = Cell.of(position);
        long points = 0;
        for (int north = -1; north <= 1; north++) {
            for (int east = -1; east <= 1; east++) {
                points += roadPoints.getOrDefault(new Cell(centre.row() + north, centre.column() + east), 0);
            }
        }
        return points;
    }

    void write(DataOutput out) throws IOException {
        out.writeUTF(credit);
        out.writeInt(roadPoints.size());
        for (Map.Entry<Cell, Integer> entry : roadPoints.entrySet()) {
            out.writeInt(entry.getKey().row());
            out.writeInt(entry.getKey().column());
            out.writeInt(entry.getValue());
        }
    }

    static Coverage read(DataInput in) throws IOException {
        String credit = in.readUTF();
        Map<Cell, Integer> roadPoints = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            roadPoints.put(new Cell(in.readInt(), in.readInt()), in.readInt());
        }
        return new Coverage(credit, roadPoints);
    }
}
