package org.tandem.dispatch;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Permission;
import org.tandem.day.Day;
import org.tandem.day.Mistake;
import org.tandem.sheets.DayImport;
import org.tandem.sheets.DaySettings;
import org.tandem.sheets.DaySheets;
import org.tandem.sheets.columns.Choices;
import org.tandem.sheets.columns.Mapping;
import org.tandem.sheets.columns.Source;

/** Making days of spreadsheets. The organisation's remembered mapping applies wherever the choices say nothing. */
@ApplicationScoped
public class Spreadsheets {
    /** A new day, and what was doubtful about its spreadsheets, by sheet, row and column. */
    public record Imported(OpenDay day, List<Mistake> warnings) {}

    private final Days days;
    private final Shelf shelf;
    private final Roads roads;
    private final Mappings mappings;
    private final Services services;

    Spreadsheets(Days days, Shelf shelf, Roads roads, Mappings mappings, Services services) {
        this.services = services;
        this.days = days;
        this.shelf = shelf;
        this.roads = roads;
        this.mappings = mappings;
    }

    /** Stores nothing and looks at no map, so it is quick enough to call after every correction. */
    public DayImport preview(Actor actor, List<Source> sources, Choices choices, DaySettings settings) {
        actor.require(Permission.UPLOAD);
        return DaySheets.read(
                sources,
                choices.with(mappings.remembered(actor).and(choices.mapping())),
                settings.withTemplates(services.templates(actor)));
    }

    /**
     * Stores a new day, once it has been read and found on the roads, and remembers the choices' mapping.
     *
     * @throws BadInputException with all questions and mistakes; nothing is stored
     */
    public Imported upload(Actor actor, List<Source> sources, Choices choices, DaySettings settings) {
        DayImport.Located located = preview(actor, sources, choices, settings).locate(roads::locate);
        if (!choices.mapping().equals(Mapping.NONE)) {
            mappings.remember(actor, choices.mapping());
        }
        return new Imported(days.add(actor, located.file(), located.onRoads()), located.warnings());
    }

    /** A stored day as its file has it, to be the {@link DaySettings#base()} of spreadsheets that were made from it. */
    public Day base(Actor actor, UUID day) {
        actor.require(Permission.VIEW);
        return shelf.filed(shelf.find(actor, day, null).version()).day();
    }
}
