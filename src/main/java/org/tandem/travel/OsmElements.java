package org.tandem.travel;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.osm.OSMInputFile;
import com.graphhopper.reader.osm.SkipOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;

/** Streams a map's nodes, then its ways, then its relations. */
final class OsmElements {
    private OsmElements() {}

    /** Runs the action, which reports a failure to write as an {@link UncheckedIOException}, on each element. */
    static void forEach(Path map, SkipOptions skip, Consumer<ReaderElement> action) throws IOException {
        try (OSMInputFile input =
                new OSMInputFile(map.toFile()).setSkipOptions(skip).open()) {
            for (ReaderElement element = input.getNext(); element != null; element = input.getNext()) {
                action.accept(element);
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new UnreadableMapException("The file is damaged, cut short, or not in the .osm.pbf format.", e);
        }
    }
}
