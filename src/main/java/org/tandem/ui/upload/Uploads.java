package org.tandem.ui.upload;

import com.vaadin.flow.component.dialog.Dialog;
import jakarta.enterprise.context.Dependent;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.Actor;
import org.tandem.dispatch.Addresses;
import org.tandem.dispatch.DayFiles;
import org.tandem.dispatch.Days;
import org.tandem.dispatch.Reuploads;
import org.tandem.dispatch.Solves;
import org.tandem.dispatch.Spreadsheets;
import org.tandem.store.DaySummary;
import org.tandem.ui.places.Maps;

/** Opens the dialogs of uploads. */
@Dependent
public final class Uploads {
    final Days days;
    final DayFiles dayFiles;
    final Spreadsheets spreadsheets;
    final Reuploads reuploads;
    final Solves solves;
    final Addresses addresses;
    final Maps maps;

    Uploads(
            Days days,
            DayFiles dayFiles,
            Spreadsheets spreadsheets,
            Reuploads reuploads,
            Solves solves,
            Addresses addresses,
            Maps maps) {
        this.days = days;
        this.dayFiles = dayFiles;
        this.spreadsheets = spreadsheets;
        this.reuploads = reuploads;
        this.solves = solves;
        this.addresses = addresses;
        this.maps = maps;
    }

    /**
     * Asks for files.
     *
     * @param day the one that they are a new version of; null to go by their name and date
     * @param show is given the day once it is stored
     */
    public Dialog open(Supplier<Actor> actor, @Nullable DaySummary day, Consumer<UUID> show) {
        Dialog dialog = new UploadDialog(this, actor, day, show);
        dialog.open();
        return dialog;
    }
}
