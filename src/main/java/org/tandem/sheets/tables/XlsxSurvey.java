package org.tandem.sheets.tables;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/**
 * A pass over a workbook before fastexcel opens it. It holds the archive to the limits, which the library has none of,
 * and notes what the library does not tell: merged cells, and formulas that have no result.
 */
final class XlsxSurvey {
    /** What was noted about one sheet. */
    record Notes(List<CellRangeAddress> merged, Set<CellAddress> unworked) {
        Notes() {
            this(new ArrayList<>(), new HashSet<>());
        }
    }

    private final String file;
    private final XMLInputFactory xml = new InputFactoryImpl();
    private final Limits limits = new Limits();
    private final Map<String, String> partsById = new HashMap<>();
    private final Map<String, Notes> notesByPart = new HashMap<>();

    private XlsxSurvey(String file) {
        this.file = file;
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    }

    static XlsxSurvey of(String file, byte[] bytes) throws IOException, XMLStreamException {
        XlsxSurvey survey = new XlsxSurvey(file);
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            survey.requireWorkbook(zip, parts);
            survey.requireModestSize(zip, parts);
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    if (part.getName().endsWith(".xml") || part.getName().endsWith(".rels")) {
                        survey.scan(lastName(part.getName()), in);
                    }
                }
            }
        }
        return survey;
    }

    /** Empty for a sheet without cells of its own: a chart, or a part that another sheet has taken. */
    Optional<Notes> take(String sheetId) {
        return Optional.ofNullable(partsById.get(sheetId)).map(notesByPart::remove);
    }

    private void requireWorkbook(ZipFile zip, List<ZipArchiveEntry> parts) {
        require(parts.size() <= Limits.PARTS, "A workbook may have at most " + Limits.PARTS + " parts.");
        require(zip.getEntry("content.xml") == null, "It is an OpenDocument file (.ods). Save it as .xlsx or CSV.");
        require(zip.getEntry("xl/workbook.bin") == null, "It is a binary workbook (.xlsb). Save it as .xlsx or CSV.");
        require(
                parts.stream().anyMatch(part -> part.getName().startsWith("xl/")),
                "It is a zip archive or a document, but not an Excel workbook. Upload an .xlsx or CSV file.");
    }

    /** The sizes that an archive states may be false, so the parts are unpacked and counted. */
    private void requireModestSize(ZipFile zip, List<ZipArchiveEntry> parts) throws IOException {
        String tooLarge = "A workbook may hold at most " + (Limits.UNPACKED_BYTES >> 20) + " MB when it is unpacked.";
        long room = Limits.UNPACKED_BYTES;
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry part : parts) {
            require(part.getSize() <= room, tooLarge);
            try (InputStream in = zip.getInputStream(part)) {
                for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                    room -= read;
                    require(room >= 0, tooLarge);
                }
            }
        }
    }

    private void scan(String part, InputStream in) throws XMLStreamException {
        XMLStreamReader reader = xml.createXMLStreamReader(in);
        Notes notes = notesByPart.computeIfAbsent(part, unused -> new Notes());
        String cell = null;
        boolean formula = false;
        int depth = 0;
        while (reader.hasNext()) {
            int event = reader.next();
            require(event != XMLStreamConstants.DTD, "It declares a document type, which no workbook does.");
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
                if (formula && cell != null && reader.getLocalName().equals("c")) {
                    notes.unworked().add(new CellAddress(cell));
                }
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                if (++depth > Limits.NESTING) {
                    throw refusal("Its XML is nested more than " + Limits.NESTING + " deep.");
                }
                switch (reader.getLocalName()) {
                    case "c" -> {
                        cell = openCell(reader);
                        formula = false;
                    }
                    case "f" -> formula = true;
                    case "v" -> {
                        formula &= reader.getElementText().isEmpty();
                        depth--;
                    }
                    default -> note(reader, notes);
                }
            }
        }
    }

    /** The cell's address, unless it holds text: a formula for text may rightly give nothing. */
    private @Nullable String openCell(XMLStreamReader reader) {
        limits.countCells(1, file);
        String type = reader.getAttributeValue(null, "t");
        require(!"d".equals(type), "It is saved as Strict Open XML. Save it as an ordinary Excel workbook (.xlsx).");
        return "str".equals(type) ? null : reader.getAttributeValue(null, "r");
    }

    private void note(XMLStreamReader reader, Notes notes) {
        String element = reader.getLocalName();
        if (element.equals("mergeCell")) {
            limits.countCells(1, file);
            notes.merged().add(CellRangeAddress.valueOf(reader.getAttributeValue(null, "ref")));
        } else if (element.equals("Relationship")
                && String.valueOf(reader.getAttributeValue(null, "Type")).endsWith("/worksheet")) {
            partsById.put(reader.getAttributeValue(null, "Id"), lastName(reader.getAttributeValue(null, "Target")));
        }
    }

    private static String lastName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private void require(boolean condition, String complaint) {
        if (!condition) {
            throw refusal(complaint);
        }
    }

    private UnreadableException refusal(String complaint) {
        return new UnreadableException(Spot.of(file), complaint);
    }
}
