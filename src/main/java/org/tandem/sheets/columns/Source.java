package org.tandem.sheets.columns;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tandem.sheets.tables.TableFile;

/**
 * A file of an upload.
 *
 * @param form the one that the user says it holds; null if it may hold any
 */
public record Source(TableFile file, @Nullable Form form) {
    public static Source of(String name, byte[] bytes) {
        return new Source(new TableFile(name, bytes), null);
    }

    public Source holding(Form held) {
        return new Source(file, held);
    }

    /** A file that is given twice counts once, and files of one name are told apart by a number. */
    static List<Source> distinct(List<Source> given) {
        List<Source> sources = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Source source : given) {
            Optional<Source> same = sources.stream()
                    .filter(other -> other.file.hasSameContent(source.file))
                    .findFirst();
            if (same.isPresent()) {
                sources.set(sources.indexOf(same.get()), new Source(same.get().file, null));
            } else if (names.add(source.file.name())) {
                sources.add(source);
            } else {
                sources.add(new Source(
                        source.file.named(source.file.name() + " (" + (sources.size() + 1) + ")"), source.form));
            }
        }
        return sources;
    }
}
