package org.tandem.travel;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.SkipOptions;
import java.io.DataInput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.tandem.day.Position;

/** Takes from a map all that routing leaves behind: where it has roads, its addresses, and what to draw. */
final class Survey {
    /** Raise this when the same map would give other files. */
    static final int VERSION = 2;

    private static final String COVERAGE = "coverage";
    private static final String HOUSES = "houses";
    private static final String STANDS = "stands";
    private static final String FEATURES = "features";

    /** A map that is not OpenStreetMap's says so with this tag on any node. */
    private static final String CREDIT_TAG = "tandem:credit";

    private final DataOutputStream features;
    private final OsmShapes shapes = new OsmShapes();
    private final HouseRegister register = new HouseRegister();
    private final StandRegister stands = new StandRegister();
    private final Map<Coverage.Cell, Integer> roadPoints = new HashMap<>();
    private String credit = "© OpenStreetMap contributors";

    private Survey(DataOutputStream features) {
        this.features = features;
    }

    static void write(Path map, Path folder) throws IOException {
        try (DataOutputStream features = PackedFile.create(folder.resolve(FEATURES));
                DataOutputStream houses = PackedFile.create(folder.resolve(HOUSES));
                DataOutputStream stands = PackedFile.create(folder.resolve(STANDS));
                DataOutputStream coverage = PackedFile.create(folder.resolve(COVERAGE))) {
            Survey survey = new Survey(features);
            OsmElements.forEach(map, new SkipOptions(true, true, false), survey::announce);
            OsmElements.forEach(map, SkipOptions.none(), survey::take);
            features.writeBoolean(false);
            if (survey.roadPoints.isEmpty()) {
                throw new UnreadableMapException("The file holds no roads.");
            }
            write(survey.register.houses(), houses);
            write(survey.stands.stands(), stands);
            new Coverage(survey.credit, survey.roadPoints).write(coverage);
        }
    }

    private static void write(List<House> houses, DataOutputStream out) throws IOException {
        for (House house : houses) {
            out.writeBoolean(true);
            house.write(out);
        }
        out.writeBoolean(false);
    }

    static StandBook stands(Path folder) throws IOException {
        List<House> stands = new ArrayList<>();
        PackedFile.forEach(folder.resolve(STANDS), House::read, stands::add);
        return new StandBook(stands);
    }

    static Coverage coverage(Path folder) throws IOException {
        return PackedFile.read(folder.resolve(COVERAGE), Coverage::read);
    }

    static AddressBook addresses(Path folder) throws IOException {
        return new AddressBook(houses(folder));
    }

    static List<House> houses(Path folder) throws IOException {
        List<House> houses = new ArrayList<>();
        PackedFile.forEach(folder.resolve(HOUSES), House::read, houses::add);
        return houses;
    }

    static void forEachFeature(Path folder, Consumer<Feature> action) throws IOException {
        PackedFile.forEach(folder.resolve(FEATURES), Survey::readFeature, action);
    }

    private void announce(ReaderElement element) {
        if (element instanceof ReaderRelation relation && isWanted(relation)) {
            shapes.expect(relation);
        }
    }

    private void take(ReaderElement element) {
        if (element instanceof ReaderNode node) {
            shapes.remember(node);
            Position at = new Position(node.getLat(), node.getLon());
            register.offer(node, List.of(at));
            stands.offer(node, List.of(at));
            if (node.hasTag("aeroway", "parking_position")) {
                writeFeature(FeatureKind.STAND, node, List.of(at, at));
            }
            credit = node.getTag(CREDIT_TAG, credit);
        } else if (element instanceof ReaderWay way) {
            takeWay(way);
        } else if (element instanceof ReaderRelation relation && isWanted(relation)) {
            takeMultipolygon(relation);
        }
    }

    private void takeWay(ReaderWay way) {
        shapes.remember(way);
        List<Position> points = shapes.points(way);
        register.offer(way, points);
        stands.offer(way, points);
        if (way.hasTag("highway")) {
            points.forEach(point -> roadPoints.merge(Coverage.Cell.of(point), 1, Integer::sum));
        }
        FeatureKind kind = FeatureTags.kindOf(way);
        if (kind != null && !kind.isArea()) {
            shapes.stretches(way).forEach(stretch -> writeFeature(kind, way, stretch));
        } else if (kind != null && OsmShapes.isClosed(way) && points.size() > 2) {
            List<Position> outline = new ArrayList<>(points);
            if (!outline.get(0).equals(outline.get(outline.size() - 1))) {
                outline.add(outline.get(0));
            }
            writeFeature(kind, way, outline);
        }
    }

    private void takeMultipolygon(ReaderRelation relation) {
        List<List<Position>> outlines = shapes.outlines(relation);
        register.offer(relation, outlines.stream().flatMap(List::stream).toList());
        FeatureKind kind = FeatureTags.kindOf(relation);
        if (kind != null && kind.isArea()) {
            outlines.forEach(outline -> writeFeature(kind, relation, outline));
        }
    }

    private static boolean isWanted(ReaderRelation relation) {
        return relation.hasTag("type", "multipolygon")
                && (FeatureTags.kindOf(relation) != null || relation.hasTag("addr:housenumber"));
    }

    private void writeFeature(FeatureKind kind, ReaderElement element, List<Position> points) {
        if (points.size() < 2) {
            return;
        }
        try {
            features.writeBoolean(true);
            features.writeUTF(kind.name());
            features.writeUTF(element.getTag(kind == FeatureKind.STAND ? "ref" : "name", ""));
            features.writeInt(points.size());
            for (Position point : points) {
                PackedFile.write(features, point);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Feature readFeature(DataInput in) throws IOException {
        FeatureKind kind = FeatureKind.valueOf(in.readUTF());
        String name = in.readUTF();
        List<Position> points = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            points.add(PackedFile.readPosition(in));
        }
        return new Feature(kind, name.isEmpty() ? null : name, points);
    }
}
