package org.tandem.demo;

import com.google.protobuf.ByteString;
import com.google.protobuf.MessageLite;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openstreetmap.osmosis.osmbinary.Osmformat;
import org.openstreetmap.osmosis.osmbinary.file.BlockOutputStream;
import org.openstreetmap.osmosis.osmbinary.file.FileBlock;
import org.tandem.day.Position;

/** Writes a small map in OpenStreetMap's binary format. Ways that pass through the same position share its node. */
public final class PbfWriter {
    private static final double UNITS_PER_DEGREE = 1e7;

    /** It warns at length against parsing files from strangers, even to one who only writes. */
    private static final Logger PROTOBUF_LOG = Logger.getLogger("com.google.protobuf");

    private final Map<Point, Long> nodeIds = new LinkedHashMap<>();
    private final Map<Long, Map<String, String>> nodeTags = new HashMap<>();
    private final List<Osmformat.Way> ways = new ArrayList<>();

    /** The format reserves the first string. */
    private final Map<String, Integer> strings = new LinkedHashMap<>(Map.of("", 0));

    private record Point(long lat, long lon) {}

    public PbfWriter() {
        PROTOBUF_LOG.setLevel(Level.OFF);
    }

    public void node(Position position, Map<String, String> tags) {
        nodeTags.put(nodeAt(position), tags);
    }

    public void way(List<Position> positions, Map<String, String> tags) {
        Osmformat.Way.Builder way = Osmformat.Way.newBuilder().setId(ways.size() + 1L);
        long previous = 0;
        for (Position position : positions) {
            long id = nodeAt(position);
            way.addRefs(id - previous);
            previous = id;
        }
        encode(tags, way::addKeys, way::addVals);
        ways.add(way.build());
    }

    public byte[] toBytes() {
        Osmformat.HeaderBlock header = Osmformat.HeaderBlock.newBuilder()
                .addRequiredFeatures("OsmSchema-V0.6")
                .addRequiredFeatures("DenseNodes")
                .setWritingprogram("Tandem")
                .build();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        BlockOutputStream out = new BlockOutputStream(bytes);
        write(out, "OSMHeader", header);
        write(out, "OSMData", block(Osmformat.PrimitiveGroup.newBuilder().setDense(denseNodes())));
        write(out, "OSMData", block(Osmformat.PrimitiveGroup.newBuilder().addAllWays(ways)));
        return bytes.toByteArray();
    }

    private long nodeAt(Position position) {
        Point point =
                new Point(Math.round(position.lat() * UNITS_PER_DEGREE), Math.round(position.lon() * UNITS_PER_DEGREE));
        return nodeIds.computeIfAbsent(point, unused -> nodeIds.size() + 1L);
    }

    /** Each number is written as its difference from the one before, and each node's tags end on a zero. */
    private Osmformat.DenseNodes denseNodes() {
        Osmformat.DenseNodes.Builder nodes = Osmformat.DenseNodes.newBuilder();
        Point previous = new Point(0, 0);
        for (Map.Entry<Point, Long> node : nodeIds.entrySet()) {
            Point point = node.getKey();
            nodes.addId(1).addLat(point.lat() - previous.lat()).addLon(point.lon() - previous.lon());
            encode(nodeTags.getOrDefault(node.getValue(), Map.of()), nodes::addKeysVals, nodes::addKeysVals);
            nodes.addKeysVals(0);
            previous = point;
        }
        return nodes.build();
    }

    /** Sorted, because the order of a map's entries may differ from run to run. */
    private void encode(Map<String, String> tags, IntConsumer keys, IntConsumer values) {
        new TreeMap<>(tags).forEach((key, value) -> {
            keys.accept(strings.computeIfAbsent(key, unused -> strings.size()));
            values.accept(strings.computeIfAbsent(value, unused -> strings.size()));
        });
    }

    private Osmformat.PrimitiveBlock block(Osmformat.PrimitiveGroup.Builder group) {
        Osmformat.StringTable.Builder table = Osmformat.StringTable.newBuilder();
        strings.keySet().forEach(text -> table.addS(ByteString.copyFromUtf8(text)));
        return Osmformat.PrimitiveBlock.newBuilder()
                .setStringtable(table)
                .addPrimitivegroup(group)
                .build();
    }

    private static void write(BlockOutputStream out, String type, MessageLite message) {
        try {
            out.write(FileBlock.newInstance(type, message.toByteString(), null));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
