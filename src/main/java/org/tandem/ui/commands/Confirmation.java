package org.tandem.ui.commands;

import com.vaadin.flow.component.confirmdialog.ConfirmDialog;

/** A question before something that affects other people. */
final class Confirmation {
    private Confirmation() {}

    static void ask(String question, String explanation, String yes, Runnable action) {
        ConfirmDialog dialog = new ConfirmDialog();
        dialog.setHeader(question);
        dialog.setText(explanation);
        dialog.setCancelable(true);
        dialog.setConfirmButton(yes, event -> action.run());
        dialog.open();
    }
}
