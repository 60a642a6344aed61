package org.tandem.sheets.columns;

import java.util.List;
import java.util.stream.Stream;

/** Something that a form asks for, and the headings by which it is known. Columns are compared by identity. */
public final class Column<T> {
    private final String name;
    private final Notation<T> notation;
    private final List<String> synonyms;

    /** The synonyms are separated by commas. Of two headings that both fit, the earlier one is taken. */
    public Column(String name, Notation<T> notation, String synonyms) {
        this.name = name;
        this.notation = notation;
        this.synonyms = Names.listed(synonyms);
    }

    /** Its heading in the template, and its name in a mapping. */
    public String name() {
        return name;
    }

    public Notation<T> notation() {
        return notation;
    }

    /** Its name, and then its synonyms. */
    public List<String> headings() {
        return Stream.concat(Stream.of(name), synonyms.stream()).toList();
    }

    @Override
    public String toString() {
        return name;
    }
}
