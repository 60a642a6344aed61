package org.tandem.ui.upload;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.Actor;
import org.tandem.day.Day;
import org.tandem.day.Mistake;
import org.tandem.dispatch.DayFiles;
import org.tandem.dispatch.Resubmission;
import org.tandem.files.DayFile;
import org.tandem.store.DaySummary;
import org.tandem.ui.drawing.Wording;
import org.tandem.ui.parts.MistakeList;

/** A day file on its way to a day. If there is nothing to ask, it is stored at once. */
final class DayFileStep extends Div {
    private final UploadDialog dialog;
    private String name = "";
    private byte @Nullable [] content;

    DayFileStep(UploadDialog dialog) {
        this.dialog = dialog;
        getElement().setAttribute("role", "alert");
    }

    void take(String fileName, byte[] file) {
        name = fileName;
        content = file;
        inspect(file, true);
    }

    void clear() {
        content = null;
        removeAll();
    }

    void refresh() {
        if (content != null) {
            inspect(content, false);
        }
    }

    private void inspect(byte[] file, boolean fresh) {
        Actor actor = dialog.actor.get();
        removeAll();
        dialog.run(
                "Reading " + name + "…",
                () -> dialog.uses.dayFiles.inspect(actor, file, name),
                found -> show(file, found, fresh));
    }

    private void show(byte[] file, DayFiles.Inspection found, boolean fresh) {
        boolean sound = found.mistakes().isEmpty();
        List<Mistake> remarks = Stream.concat(found.mistakes().stream(), found.onMap().warnings().stream())
                .toList();
        if (!remarks.isEmpty()) {
            MistakeList list = new MistakeList(remarks, mistake -> dialog.placeButton(found.onMap(), mistake.what()));
            list.addComponentAsFirst(new H3(
                    sound
                            ? name + " can be imported as it is, but check these."
                            : name + " has " + Wording.counted(found.mistakes().size(), "mistake")
                                    + ". Nothing was stored."));
            add(list);
        }
        DayFile.Checked checked = found.file();
        if (checked == null) {
            return;
        }
        Day day = checked.day();
        Optional<DaySummary> existing =
                dialog.destination.resolve(day.name(), day.clock().date());
        if (existing.isPresent()) {
            dialog.offerChanges(existing.get(), sound, name, () -> Resubmission.ofDayFile(checked));
        } else if (fresh && remarks.isEmpty() && !dialog.destination.isVisible()) {
            store(file);
        } else {
            dialog.offer("Import", sound, name, () -> store(file));
        }
    }

    private void store(byte[] file) {
        Actor actor = dialog.actor.get();
        dialog.run("Working out the travel times…", () -> dialog.uses.days.upload(actor, file, name), day -> {
            dialog.finish(day.id());
            if (!day.warnings().isEmpty()) {
                MistakeList.openWarnings(day.warnings());
            }
        });
    }
}
