package org.tandem.travel;

import java.util.List;
import org.tandem.day.Position;

/** One map of an atlas, as the board draws it. Safe to use from several threads. */
public interface RoadMap {
    /** The name of the map's file, without its ending. */
    String name();

    /** The plain text that must be shown with any drawing of the map. */
    String credit();

    /** The quickest way from door to door. Empty if there is none, or if the mode is not one of the roads'. */
    List<Position> path(String mode, Position from, Position to);

    /** What lies around the positions, thinned out to {@link Backdrop#MAX_POINTS}. */
    Backdrop backdrop(List<Position> around);
}
