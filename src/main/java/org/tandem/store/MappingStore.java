package org.tandem.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.tandem.sheets.columns.Mapping;

/** What the headings of each organisation's spreadsheets stand for. */
@ApplicationScoped
@Transactional
public class MappingStore {
    public Mapping find(UUID organisation) {
        Map<String, Map<String, String>> forms = new HashMap<>();
        for (MappingRow row : MappingRow.<MappingRow>list("organisation", organisation)) {
            forms.computeIfAbsent(row.form, unused -> new HashMap<>()).put(row.heading, row.columnName);
        }
        return new Mapping(forms);
    }

    /** Changes the mapping under a lock, so that two uploads at once both leave their part. */
    public Mapping change(UUID organisation, UnaryOperator<Mapping> change) {
        OrganisationRow.findById(organisation, LockModeType.PESSIMISTIC_WRITE);
        Mapping changed = change.apply(find(organisation));
        MappingRow.delete("organisation", organisation);
        changed.forms()
                .forEach((form, headings) -> headings.forEach(
                        (heading, column) -> new MappingRow(organisation, form, heading, column).persist()));
        return changed;
    }
}
