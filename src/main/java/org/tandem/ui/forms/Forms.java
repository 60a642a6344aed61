package org.tandem.ui.forms;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.tandem.accounts.Actor;
import org.tandem.dispatch.OpenDay;

/** Opens the dialogs. What they store reaches every board, the asking one included, as an event of the day. */
public interface Forms {
    /**
     * Opens the dialog for a request.
     *
     * @param actor asked at each action, because a role may change while a dialog is open
     * @param seen the revision on the board, against which the dialog makes its change
     */
    void open(FormRequest request, Supplier<Actor> actor, OpenDay seen);

    /** Asks for the name, date and zone of a day with nothing in it yet, and hands it over once it is stored. */
    void addDay(Supplier<Actor> actor, Consumer<OpenDay> onAdded);
}
