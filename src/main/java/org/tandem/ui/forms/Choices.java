package org.tandem.ui.forms;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.tandem.day.Day;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.editing.Names;
import org.tandem.editing.WorkerForm;
import org.tandem.ui.inputs.Inputs;
import org.tandem.ui.inputs.Single;

/** Inputs that offer a day's own workers, visits and skills. */
record Choices(Day day) {

    Single<Set<String>> workers(String label) {
        return Inputs.someOf(label, workerIds(), id -> Names.worker(day, id));
    }

    Single<String> worker(String label) {
        return Inputs.oneOf(label, workerIds(), id -> Names.worker(day, id));
    }

    Single<String> visit(String label) {
        List<String> ids = day.visits().stream()
                .sorted(Comparator.comparing(Visit::label, String.CASE_INSENSITIVE_ORDER))
                .map(Visit::id)
                .toList();
        return Inputs.oneOf(label, ids, id -> Names.visit(day, id));
    }

    Single<Set<String>> skills(String label, String placeholder) {
        return Inputs.words(label, placeholder, WorkerForm.skills(day));
    }

    private List<String> workerIds() {
        return day.workers().stream()
                .sorted(Comparator.comparing(Worker::name, String.CASE_INSENSITIVE_ORDER))
                .map(Worker::id)
                .toList();
    }
}
