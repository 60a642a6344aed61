package org.tandem.ui.commands;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.Actor;
import org.tandem.dispatch.History;
import org.tandem.store.Revision;

/** Undo and redo, which ask first when the change is a colleague's. */
@ApplicationScoped
class Stepping {
    private final History history;

    Stepping(History history) {
        this.history = history;
    }

    void undo(Supplier<Actor> actor, UUID day, int seen) {
        Revision step = history.steps(actor.get(), day).undo();
        take("Undo", step, actor.get(), confirmed -> history.undo(actor.get(), day, seen, confirmed));
    }

    void redo(Supplier<Actor> actor, UUID day, int seen) {
        Revision step = history.steps(actor.get(), day).redo();
        take("Redo", step, actor.get(), confirmed -> history.redo(actor.get(), day, seen, confirmed));
    }

    private static void take(String verb, @Nullable Revision step, Actor actor, Consumer<Boolean> action) {
        if (step == null || step.author().equals(actor.name())) {
            action.accept(false);
            return;
        }
        Confirmation.ask(
                verb + " a colleague's change?",
                "“" + step.description() + "” was done by " + step.author() + ".",
                verb + " it",
                () -> action.accept(true));
    }
}
