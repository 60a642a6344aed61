package org.tandem.api;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.stream.IntStream;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.files.DayFile;

/** One worker or visit in a request. It is read within its day's file, so that it means just what it would there. */
final class DayItem {
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private DayItem() {}

    /** The day with the item in the place of the one that has its id in the named list, or else at that list's end. */
    static Day put(Day day, String list, String id, byte[] body) {
        ObjectNode item = read(id, body);
        try {
            JsonNode file = JSON.readTree(DayFile.write(day.withTravel(day.places(), Map.of())));
            ArrayNode items = (ArrayNode) file.get(list);
            IntStream.range(0, items.size())
                    .filter(index -> items.get(index).get("id").asText().equals(id))
                    .findFirst()
                    .ifPresentOrElse(index -> items.set(index, item), () -> items.add(item));
            return DayFile.read(JSON.writeValueAsBytes(file), day.travel(), doubt -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ObjectNode read(String id, byte[] body) {
        JsonNode json;
        try {
            json = JSON.readTree(body);
        } catch (IOException e) {
            json = null;
        }
        if (!(json instanceof ObjectNode item)) {
            throw new BadInputException("body", "Send one JSON object as a day file has it, with each field once.");
        }
        if (item.has("id") && !id.equals(item.get("id").textValue())) {
            throw new BadInputException(
                    "id", "It differs from the id in the address. Leave it out, or make them agree.");
        }
        return item.put("id", id);
    }
}
