package org.tandem.ui.forms;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import org.jspecify.annotations.Nullable;
import org.tandem.dispatch.Subscription;

/** A wide dialog that shows something of a day, and shows it anew whenever anyone changes the day. */
abstract class LiveDialog extends Dialog {
    final DayAtHand day;
    private @Nullable Subscription subscription;

    LiveDialog(DayAtHand day, String title) {
        this.day = day;
        setHeaderTitle(title);
        addClassName("list-dialog");
        getFooter().add(new Button("Close", event -> close()));
    }

    abstract void refresh();

    @Override
    protected void onAttach(AttachEvent event) {
        super.onAttach(event);
        subscription = day.watch(event.getUI().accessLater(this::refreshIfOpen, () -> {}));
        refresh();
    }

    @Override
    protected void onDetach(DetachEvent event) {
        if (subscription != null) {
            subscription.close();
        }
    }

    private void refreshIfOpen() {
        if (isOpened()) {
            refresh();
        }
    }
}
