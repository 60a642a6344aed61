package org.tandem.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Minutes;

/** Writes objects, lists and plain values as JSON that reads and compares well: a line for each item of a list. */
final class JsonWriter {
    private static final JsonFactory FACTORY = new JsonFactory();

    private JsonWriter() {}

    /** An object under construction. Its members keep their order. */
    static final class Members {
        private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

        Members put(String name, @Nullable Object value) {
            members.put(name, value);
            return this;
        }

        /** Leaves the member out when it is null. */
        Members putIfAny(String name, @Nullable Object value) {
            return value == null ? this : put(name, value);
        }

        /** Leaves the member out when it has the value that a reader assumes. */
        Members putUnless(Object usual, String name, Object value) {
            return usual.equals(value) ? this : put(name, value);
        }
    }

    /** Milliseconds, to be written as minutes. */
    record InMinutes(long millis) {
        static @Nullable InMinutes ofNullable(@Nullable Long millis) {
            return millis == null ? null : new InMinutes(millis);
        }
    }

    static String write(Members document) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text).setPrettyPrinter(new Layout())) {
            write(out, document);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
        if (value instanceof InMinutes minutes) {
            out.writeNumber(Minutes.text(minutes.millis()));
        } else if (value instanceof Double number) {
            out.writeNumber(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
        } else if (value instanceof Members object) {
            write(out, object.members);
        } else if (value instanceof Map<?, ?> members) {
            out.writeStartObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                out.writeFieldName(member.getKey().toString());
                write(out, member.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof Iterable<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(out, item);
            }
            out.writeEndArray();
        } else {
            out.writeObject(value);
        }
    }

    /** Starts a line for each member of the document, each object in a list, and each row of a matrix. */
    private static final class Layout extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;
        private static final int MATRIX_ROW_DEPTH = 4;

        @Override
        public void writeStartObject(JsonGenerator out) throws IOException {
            JsonStreamContext context = out.getOutputContext();
            if (context.getParent().inArray()) {
                out.writeRaw("\n" + " ".repeat(context.getNestingDepth() + 1));
            }
            out.writeRaw('{');
        }

        @Override
        public void writeStartArray(JsonGenerator out) throws IOException {
            JsonStreamContext context = out.getOutputContext();
            boolean row = context.getParent().inArray() && context.getNestingDepth() == MATRIX_ROW_DEPTH;
            out.writeRaw(row ? "\n    [" : "[");
        }

        @Override
        public void beforeObjectEntries(JsonGenerator out) throws IOException {
            out.writeRaw(inDocument(out) ? "\n  " : "");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
            out.writeRaw(inDocument(out) ? ",\n  " : ", ");
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(": ");
        }

        @Override
        public void writeEndObject(JsonGenerator out, int entries) throws IOException {
            out.writeRaw(inDocument(out) ? "\n}" : "}");
        }

        private static boolean inDocument(JsonGenerator out) {
            return out.getOutputContext().getNestingDepth() == 1;
        }
    }
}
