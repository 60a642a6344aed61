package org.tandem.ui.inputs;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Two inputs side by side that make one entry. A mistake that does not name the second is the first's. */
public final class Pair<E, A, B> implements Input<E> {
    private final Part<E, A> first;
    private final Part<E, B> second;
    private final BiFunction<A, B, E> join;
    private final Div row;

    /** One half, with the name that its mistakes go by. */
    public record Part<E, P>(String name, Input<P> input, Function<E, P> of) {}

    public Pair(Part<E, A> first, Part<E, B> second, BiFunction<A, B, E> join) {
        this.first = first;
        this.second = second;
        this.join = join;
        this.row = Fields.row(first.input().component(), second.input().component());
    }

    @Override
    public Component component() {
        return row;
    }

    @Override
    public E get() {
        return join.apply(first.input().get(), second.input().get());
    }

    @Override
    public void set(E entry) {
        first.input().set(first.of().apply(entry));
        second.input().set(second.of().apply(entry));
    }

    @Override
    public String inWords(E entry) {
        return first.input().inWords(first.of().apply(entry)) + ", "
                + second.input().inWords(second.of().apply(entry));
    }

    @Override
    public void showMistake(String part, String what) {
        (part.equals(second.name()) ? second : first).input().showMistake(part, what);
    }

    @Override
    public void clearMistakes() {
        first.input().clearMistakes();
        second.input().clearMistakes();
    }

    @Override
    public void focus() {
        first.input().focus();
    }
}
