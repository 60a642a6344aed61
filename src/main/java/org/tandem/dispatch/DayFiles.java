package org.tandem.dispatch;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Permission;
import org.tandem.day.BadInputException;
import org.tandem.day.Mistake;
import org.tandem.files.DayFile;
import org.tandem.travel.PlaceCheck;

/** Looks a day file over before it is stored. */
@ApplicationScoped
public class DayFiles {
    /**
     * All that is wrong with a day file, on the map too.
     *
     * @param file null if it has mistakes apart from those on the map
     */
    public record Inspection(DayFile.@Nullable Checked file, List<Mistake> mistakes, PlaceCheck onMap) {
        /** The file, or a {@link BadInputException} with all mistakes. If only the map has any, locating the day tells. */
        public DayFile.Checked readable() {
            if (file == null) {
                throw new BadInputException(mistakes);
            }
            return file;
        }
    }

    private final Roads roads;

    DayFiles(Roads roads) {
        this.roads = roads;
    }

    /** A day without a name takes its file's, which may be empty. */
    public Inspection inspect(Actor actor, byte[] upload, String fileName) {
        actor.require(Permission.UPLOAD);
        try {
            DayFile.Checked file = DayFile.check(upload).orNamedAfter(fileName);
            PlaceCheck onMap = file.day().modesWithoutTravel().isEmpty()
                    ? PlaceCheck.NONE
                    : roads.check(actor.organisation(), file.day().places());
            return new Inspection(file, onMap.mistakes(), onMap);
        } catch (BadInputException e) {
            PlaceCheck onMap = roads.check(actor.organisation(), DayFile.placesToFind(upload));
            return new Inspection(
                    null,
                    Stream.concat(e.mistakes().stream(), onMap.mistakes().stream())
                            .toList(),
                    onMap);
        }
    }
}
