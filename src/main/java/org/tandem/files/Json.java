package org.tandem.files;

import java.util.List;
import java.util.Map;

/** A JSON value that remembers its line, so that a mistake can be pointed at. */
sealed interface Json {
    int line();

    record Members(Map<String, Json> members, int line) implements Json {}

    record Items(List<Json> items, int line) implements Json {}

    record Text(String text, int line) implements Json {}

    record Decimal(double value, int line) implements Json {}

    record Flag(boolean value, int line) implements Json {}

    /** Null, or a member that is not there. */
    record Nothing(int line) implements Json {}
}
