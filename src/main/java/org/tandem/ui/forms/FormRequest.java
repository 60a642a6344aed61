package org.tandem.ui.forms;

import org.jspecify.annotations.Nullable;
import org.tandem.day.Position;

/** A dialog that the board asks for. Visits, workers and places go by their ids in the day that the board shows. */
public sealed interface FormRequest {

    /** With the worker and the start that the dispatcher pointed at in the Gantt, if any. */
    record AddVisit(@Nullable String worker, @Nullable Long start) implements FormRequest {}

    record EditVisit(String visit) implements FormRequest {}

    record AddWorker() implements FormRequest {}

    record EditWorker(String worker) implements FormRequest {}

    record EditTeams() implements FormRequest {}

    record AddClient() implements FormRequest {}

    /** The client whose visit this is. */
    record EditClient(String visit) implements FormRequest {}

    /** A new dependency between this visit and one that is yet to be chosen. */
    record AddDependency(String visit) implements FormRequest {}

    /** The dependency at this position in the day's list. */
    record EditDependency(int position) implements FormRequest {}

    /** With the position that it was given on the board's map, if any. */
    record MovePlace(String place, @Nullable Position to) implements FormRequest {}

    /** Without a worker, the dialog asks who. */
    record OffSick(@Nullable String worker) implements FormRequest {}

    /** Without a visit, the dialog asks which. */
    record Overrun(@Nullable String visit) implements FormRequest {}

    record UrgentVisit() implements FormRequest {}

    /** Without a visit, the dialog asks which. */
    record CancelVisit(@Nullable String visit) implements FormRequest {}

    record AddFlight() implements FormRequest {}

    /** Without a flight, the dialog asks which. */
    record DelayFlight(@Nullable String flight) implements FormRequest {}

    /** Without a flight, the dialog asks which. */
    record ChangeStand(@Nullable String flight) implements FormRequest {}

    /** Without a flight, the dialog asks which. */
    record CancelFlight(@Nullable String flight) implements FormRequest {}

    /** Searchable lists of the day's visits, workers, clients, teams and dependencies. */
    record Browse() implements FormRequest {}

    /** The day's name, trade, date and zone. */
    record EditDay() implements FormRequest {}

    record History() implements FormRequest {}
}
