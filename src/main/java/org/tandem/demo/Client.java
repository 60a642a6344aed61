package org.tandem.demo;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A fictional person who receives care. No two share a first name, which makes short ids.
 *
 * @param liked points for the carers whom the client knows best
 */
record Client(String name, Building home, Map<String, Double> liked, List<String> barred) {
    String id() {
        return name.substring(0, name.indexOf(' ')).toLowerCase(Locale.ROOT);
    }

    Client barring(String carer) {
        return new Client(name, home, Map.of(), List.of(carer));
    }
}
