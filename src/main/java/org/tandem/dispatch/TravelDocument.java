package org.tandem.dispatch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Mistake;
import org.tandem.day.Place;
import org.tandem.day.Position;
import org.tandem.day.TravelTimes;
import org.tandem.travel.LocatedDay;

/**
 * The stored form of what the road map added to a day file: positions, travel times and warnings. With it a day and
 * its plans stay exactly as they were made, whatever becomes of the map. It is binary because a large day has millions
 * of travel times.
 *
 * <p>Stored documents are never rewritten, so a new layout needs a new version, and the old one must stay readable.
 */
final class TravelDocument {
    private static final int VERSION = 1;

    private TravelDocument() {}

    /** Leaves out the travel times that the file brings itself. */
    static byte[] write(Day file, LocatedDay located) {
        Map<String, TravelTimes> added = new TreeMap<>(located.day().travel());
        added.entrySet()
                .removeIf(mode -> Objects.equals(mode.getValue(), file.travel().get(mode.getKey())));

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(VERSION);
            for (Place place : located.day().places()) {
                writePosition(out, place.position());
            }
            out.writeInt(added.size());
            for (Map.Entry<String, TravelTimes> mode : added.entrySet()) {
                writeText(out, mode.getKey());
                writeTimes(out, mode.getValue());
            }
            out.writeInt(located.warnings().size());
            for (Mistake warning : located.warnings()) {
                writeText(out, warning.where());
                writeText(out, warning.what());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The day as it was located, without a map. */
    static LocatedDay read(Day file, byte[] document) {
        ByteBuffer in = ByteBuffer.wrap(document);
        int version = in.getInt();
        if (version != VERSION) {
            throw new IllegalStateException("These travel times were stored by a newer Tandem, in layout " + version);
        }
        List<Place> places = new ArrayList<>();
        for (Place place : file.places()) {
            places.add(new Place(place.id(), readPosition(in), place.address()));
        }
        Map<String, TravelTimes> travel = new TreeMap<>(file.travel());
        for (int modes = in.getInt(); modes > 0; modes--) {
            travel.put(readText(in), readTimes(in, places.size()));
        }
        List<Mistake> warnings = new ArrayList<>();
        for (int count = in.getInt(); count > 0; count--) {
            warnings.add(new Mistake(readText(in), readText(in)));
        }
        return new LocatedDay(file.withTravel(places, travel), null, warnings);
    }

    private static void writePosition(DataOutputStream out, @Nullable Position position) throws IOException {
        out.writeBoolean(position != null);
        if (position != null) {
            out.writeDouble(position.lat());
            out.writeDouble(position.lon());
        }
    }

    private static @Nullable Position readPosition(ByteBuffer in) {
        return in.get() == 0 ? null : new Position(in.getDouble(), in.getDouble());
    }

    private static void writeTimes(DataOutputStream out, TravelTimes times) throws IOException {
        ByteBuffer row = ByteBuffer.allocate(times.size() * Integer.BYTES);
        for (int from = 0; from < times.size(); from++) {
            for (int to = 0; to < times.size(); to++) {
                row.putInt(to * Integer.BYTES, times.between(from, to));
            }
            out.write(row.array());
        }
    }

    private static TravelTimes readTimes(ByteBuffer in, int places) {
        int start = in.position();
        in.position(start + places * places * Integer.BYTES);
        return TravelTimes.of(places, (from, to) -> in.getInt(start + (from * places + to) * Integer.BYTES));
    }

    private static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String readText(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }
}
