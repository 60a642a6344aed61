package org.tandem.ui.templates;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.tandem.airport.AircraftSize;
import org.tandem.day.BadInputException;
import org.tandem.editing.Entries;
import org.tandem.editing.Field;
import org.tandem.ui.forms.FieldsDialog;
import org.tandem.ui.inputs.Fields;
import org.tandem.ui.inputs.Input;
import org.tandem.ui.inputs.Inputs;
import org.tandem.ui.inputs.Pair;
import org.tandem.ui.inputs.Rows;

/** Edits the sizes that an organisation gives to aircraft types. */
final class SizesDialog extends FieldsDialog {
    private static final Field<List<Sized>> TYPES = new Field<>("types");

    private record Sized(String type, AircraftSize size) {}

    private final Consumer<Map<String, AircraftSize>> save;

    SizesDialog(Consumer<Map<String, AircraftSize>> save) {
        super("Sizes of aircraft types", "Save", new Fields());
        this.save = save;
        fields.add(fields.tie(TYPES, new Rows<>("type", 0, new Sized("", AircraftSize.NARROW), SizesDialog::row)));
    }

    void edit(Map<String, AircraftSize> sizes) {
        List<Sized> rows = sizes.entrySet().stream()
                .map(entry -> new Sized(entry.getKey(), entry.getValue()))
                .toList();
        openWith(Entries.NONE.with(TYPES, rows.isEmpty() ? List.of(new Sized("", AircraftSize.NARROW)) : rows), TYPES);
    }

    @Override
    protected void act() {
        List<Sized> rows = fields.entries().get(TYPES);
        Map<String, AircraftSize> sizes = new HashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            String code = AircraftSize.code(rows.get(row).type());
            if (!code.isEmpty() && sizes.put(code, rows.get(row).size()) != null) {
                throw new BadInputException(TYPES.name() + "." + row, "This type is listed twice.");
            }
        }
        save.accept(sizes);
        close();
    }

    private static Input<Sized> row() {
        return new Pair<>(
                new Pair.Part<>("type", Inputs.text("Type", "Such as A320"), Sized::type),
                new Pair.Part<>(
                        "size",
                        Inputs.choice("Size", List.of(AircraftSize.values()), TemplateWords::size),
                        Sized::size),
                Sized::new);
    }
}
