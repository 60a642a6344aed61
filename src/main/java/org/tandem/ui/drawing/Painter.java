package org.tandem.ui.drawing;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Plan;
import org.tandem.travel.RoadMap;

/** Draws one day for one browser, and remembers which legs that browser has. Not safe to share between threads. */
public final class Painter {
    private static final ObjectMapper JSON =
            new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

    private record DayMessage(DayDrawing day, @Nullable MapDrawing map) {}

    private record PlanMessage(PlanDrawing plan, List<Legs.Leg> newLegs) {}

    private final Day day;
    private final @Nullable RoadMap roads;
    private final @Nullable Legs legs;

    public Painter(Day day, @Nullable RoadMap roads) {
        this.day = day;
        this.roads = roads;
        this.legs = roads == null ? null : new Legs(day, roads);
    }

    /** What no plan changes, the map's background included. */
    public String day(@Nullable Tiles tiles) {
        return json(new DayMessage(DayDrawing.of(day), MapDrawing.of(day, roads, tiles)));
    }

    /** The plan, or the lack of one, with the ways of only those legs that no earlier plan has used. */
    public String plan(@Nullable Plan plan) {
        List<Legs.Leg> newLegs = plan == null || legs == null ? List.of() : legs.newIn(plan.schedule());
        return json(new PlanMessage(PlanDrawing.of(day, plan), newLegs));
    }

    static String json(Object message) {
        try {
            return JSON.writeValueAsString(message);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
