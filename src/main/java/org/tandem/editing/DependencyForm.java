package org.tandem.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.DayClock;
import org.tandem.day.Dependency;

/**
 * The form of a dependency, which reads "second, relation, first".
 *
 * @param original null for a new one
 * @param siblings the other dependencies between the same two visits. A dependency has no id, so once a colleague has
 *     changed it, it is known as the one between them that is none of these
 */
public record DependencyForm(@Nullable Dependency original, List<Dependency> siblings) implements Form.OfItem {
    public static final DependencyForm NEW = new DependencyForm(null, List.of());

    public static final Field<String> SECOND = new Field<>("second");
    public static final Field<Relation> RELATION = new Field<>("relation");
    public static final Field<String> FIRST = new Field<>("first");
    public static final Field<String> LEAST = new Field<>("least");
    public static final Field<String> MOST = new Field<>("most");
    public static final Field<Boolean> DIFFERENT_WORKERS = new Field<>("differentWorkers");

    private static final Dependency BLANK = new Dependency("", "", new Dependency.Gap(0L, null, true), false);

    /** How the second visit's start relates to the first visit. */
    public enum Relation {
        AFTER_END,
        AFTER_START,
        TOGETHER,
        OVERLAP;

        public boolean hasGap() {
            return this == AFTER_END || this == AFTER_START;
        }
    }

    public static DependencyForm of(Day day, Dependency dependency) {
        return new DependencyForm(
                dependency,
                day.dependencies().stream()
                        .filter(other -> other.visits().equals(dependency.visits()) && !other.equals(dependency))
                        .toList());
    }

    /** The timing that the entries stand for so far, if they are free of mistakes. */
    public static Optional<Dependency.Timing> timing(Entries entries) {
        Typed form = Typed.form(DayClock.UNDATED);
        Dependency.Timing timing = timing(form::at, entries);
        return form.isSound() ? Optional.of(timing) : Optional.empty();
    }

    @Override
    public boolean isNew() {
        return original == null;
    }

    @Override
    public Optional<Entries> entries(Day day) {
        return stored(day).map(tie -> {
            Dependency.Gap gap =
                    tie.timing() instanceof Dependency.Gap given ? given : new Dependency.Gap(null, null, false);
            return Entries.NONE
                    .with(SECOND, tie.second())
                    .with(RELATION, relation(tie.timing()))
                    .with(FIRST, tie.first())
                    .with(LEAST, gap.min() == null ? "" : AmountText.length(gap.min()))
                    .with(MOST, gap.max() == null ? "" : AmountText.length(gap.max()))
                    .with(DIFFERENT_WORKERS, tie.differentWorkers());
        });
    }

    @Override
    public Saved save(Day day, Entries entries) {
        Filling form = new Filling(this, day, entries);
        Dependency tie = new Dependency(
                entries.get(FIRST), entries.get(SECOND), timing(form::at, entries), entries.get(DIFFERENT_WORKERS));
        String visit = day.kind().visits(1);
        form.at(SECOND).holds(day.visits().has(tie.second()), "Choose a " + visit + ".");
        if (form.at(FIRST).holds(day.visits().has(tie.first()), "Choose a " + visit + ".")) {
            form.at(FIRST).holds(!tie.first().equals(tie.second()), "Choose another " + visit + " than the one above.");
        }
        form.refuseIfWrong();
        List<Dependency> all = new ArrayList<>(day.dependencies());
        if (isNew()) {
            form.at(FIRST).holds(!all.contains(tie), "The two are linked like this already.");
            all.add(tie);
        } else {
            all.set(all.indexOf(stored(day).orElseThrow()), tie);
        }
        Day changed = day.withDependencies(all);
        Conflicts.ofDependencies(changed).ifPresent(form.at(RELATION)::complain);
        form.refuseIfWrong();
        return new Saved(changed, (isNew() ? "Add " : "Change ") + title(day, tie));
    }

    @Override
    public DependencyForm copy() {
        return NEW;
    }

    @Override
    public Entries forCopy(Entries entries) {
        return entries.with(SECOND, "");
    }

    @Override
    public Saved delete(Day day) {
        Dependency tie = stored(day).orElseThrow();
        List<Dependency> others = new ArrayList<>(day.dependencies());
        others.remove(tie);
        return new Saved(day.withDependencies(others), "Delete " + title(day, tie));
    }

    private Optional<Dependency> stored(Day day) {
        if (original == null) {
            return Optional.of(BLANK);
        }
        List<String> visits = original.visits();
        return day.dependencies().contains(original)
                ? Optional.of(original)
                : day.dependencies().stream()
                        .filter(other -> other.visits().equals(visits) && !siblings.contains(other))
                        .findFirst();
    }

    private static Relation relation(Dependency.Timing timing) {
        if (timing instanceof Dependency.Gap gap) {
            return gap.fromEnd() ? Relation.AFTER_END : Relation.AFTER_START;
        }
        return timing instanceof Dependency.Together ? Relation.TOGETHER : Relation.OVERLAP;
    }

    private static Dependency.Timing timing(Function<Field<?>, Typed> at, Entries entries) {
        Relation relation = entries.get(RELATION);
        if (!relation.hasGap()) {
            return relation == Relation.TOGETHER ? new Dependency.Together() : new Dependency.Overlap();
        }
        String least = entries.get(LEAST);
        String most = entries.get(MOST);
        Long min = least.isBlank() ? null : at.apply(LEAST).signedLength(least).orElse(null);
        Long max = most.isBlank() ? null : at.apply(MOST).signedLength(most).orElse(null);
        at.apply(LEAST).holds(!least.isBlank() || !most.isBlank(), "Fill in one of the two, or both.");
        at.apply(MOST).holds(min == null || max == null || min <= max, "This is less than " + least.strip() + ".");
        return new Dependency.Gap(min, max, relation == Relation.AFTER_END);
    }

    private static String title(Day day, Dependency tie) {
        return "the link from " + Names.visit(day, tie.first()) + " to " + Names.visit(day, tie.second());
    }
}
