package org.tandem.files;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tandem.day.Kind;
import org.tandem.day.Plan;
import org.tandem.day.Uncovered;

/** How the files spell the constants of an enum, for readers and writers alike. */
record Words<E extends Enum<E>>(Class<E> type, Function<E, String> spelling) {
    static final Words<Kind> KIND = new Words<>(Kind.class, Keyword::of);
    static final Words<Plan.Status> STATUS = new Words<>(Plan.Status.class, Keyword::of);
    static final Words<Uncovered.Reason> REASON = new Words<>(Uncovered.Reason.class, Enum::name);

    String of(E constant) {
        return spelling.apply(constant);
    }

    Optional<E> read(Field field) {
        List<E> constants = Arrays.asList(type.getEnumConstants());
        List<String> words = constants.stream().map(this::of).toList();
        return field.oneOf(words).map(word -> constants.get(words.indexOf(word)));
    }
}
