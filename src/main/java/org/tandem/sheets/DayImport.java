package org.tandem.sheets;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Mistake;
import org.tandem.files.DayFile;
import org.tandem.sheets.columns.Remark;
import org.tandem.sheets.columns.Review;
import org.tandem.travel.LocatedDay;

/** What spreadsheets come to: a review of them, and their day if nothing is wrong or open. */
public final class DayImport {
    /** A day that is ready to be stored, with all of its warnings by sheet, row and column. */
    public record Located(DayFile.Checked file, LocatedDay onRoads, List<Mistake> warnings) {}

    private final Day draft;
    private final DayFile.@Nullable Checked file;
    private final Review review;
    private final Origins origins;

    private DayImport(Day draft, DayFile.@Nullable Checked file, Review review, Origins origins) {
        this.draft = draft;
        this.file = file;
        this.review = review;
        this.origins = origins;
    }

    static DayImport checking(Day draft, Review review, Origins origins) {
        List<Mistake> warnings = new ArrayList<>();
        try {
            DayFile.Checked checked = DayFile.check(draft, warnings::add);
            return new DayImport(checked.day(), checked, review, origins).with(List.of(), warnings);
        } catch (BadInputException e) {
            List<Mistake> mistakes = new ArrayList<>(e.mistakes());
            mistakes.removeAll(new HashSet<>(warnings));
            return new DayImport(draft, null, review, origins).with(mistakes, warnings);
        }
    }

    /** A sound day without a name takes that of the file with its visits. */
    public DayImport namedAfterItsFile() {
        if (file == null || !review.isSound() || !draft.name().isEmpty()) {
            return this;
        }
        DayFile.Checked named = file.orNamedAfter(review.sheets().get(0).table().file());
        return new DayImport(named.day(), named, review, origins);
    }

    public Review review() {
        return review;
    }

    /** The day of the rows that could be read, with the places of all rows. For looking up addresses, never for keeping. */
    public Day draft() {
        return draft;
    }

    /** With what was found about the {@link #draft} in a day file's terms, such as {@code places[3]}, led to the cells. */
    public DayImport with(List<Mistake> mistakes, List<Mistake> warnings) {
        List<Remark> remarks = new ArrayList<>(origins.locate(mistakes, true));
        remarks.addAll(origins.locate(warnings, false));
        return new DayImport(draft, file, review.with(remarks), origins);
    }

    /** The day, or a {@link BadInputException} with every question and mistake. */
    public Day day() {
        return sound().day();
    }

    /** The text of the day's file, or a {@link BadInputException} with every question and mistake. */
    public String dayFile() {
        return sound().text();
    }

    /**
     * Puts the day on the roads. It tries even while some rows are wrong, so that unknown addresses are listed with them.
     *
     * @throws BadInputException with every question and mistake
     */
    public Located locate(Function<Day, LocatedDay> roads) {
        LocatedDay located;
        try {
            located = roads.apply(draft);
        } catch (BadInputException e) {
            throw with(e.mistakes(), List.of()).review.refusal();
        }
        DayImport warned = with(List.of(), located.warnings());
        return new Located(warned.sound(), located, warned.review.warnings());
    }

    private DayFile.Checked sound() {
        if (file == null || !review.isSound()) {
            throw review.refusal();
        }
        return file;
    }
}
