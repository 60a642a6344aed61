package org.tandem.files;

import java.util.HashMap;
import java.util.Map;

/** Reads what spreadsheets' headings stand for: {@code {"visits": {"Tid": "minutes"}}}. */
public final class MappingFile {
    private MappingFile() {}

    /** The columns by sheet and heading, or a {@link BadInputException} if the JSON has another shape. */
    public static Map<String, Map<String, String>> read(byte[] file) {
        Mistakes mistakes = new Mistakes();
        Map<String, Map<String, String>> sheets = new HashMap<>();
        for (Field sheet :
                JsonReader.read(FileText.of(file), mistakes).required().members()) {
            Map<String, String> columns = new HashMap<>();
            sheet.members()
                    .forEach(heading ->
                            heading.required().text().ifPresent(column -> columns.put(heading.name(), column)));
            sheets.put(sheet.name(), columns);
        }
        mistakes.refuseIfAny();
        return sheets;
    }
}
