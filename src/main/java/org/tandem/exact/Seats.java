package org.tandem.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.tandem.day.Day;
import org.tandem.day.Visit;
import org.tandem.day.Worker;

/** The master's demands: one for each group of a visit's seats that the same workers may take. */
final class Seats {
    /** Seats of one visit that are alike. The sample is one of them. */
    private record Group(int sample, int size) {}

    private final Day day;
    private final List<Group> groups = new ArrayList<>();

    private final List<List<Integer>> demandOfSeat = new ArrayList<>();

    /** The demands of a visit run from {@code first[visit]} up to {@code first[visit + 1]}. */
    private final int[] first;

    Seats(Day day) {
        this.day = day;
        first = new int[day.visits().size() + 1];
        for (int index = 0; index < day.visits().size(); index++) {
            Visit visit = day.visits().get(index);
            List<List<Boolean>> takers = IntStream.range(0, visit.seats())
                    .mapToObj(seat -> day.workers().stream()
                            .map(worker -> visit.allows(worker, seat))
                            .toList())
                    .toList();
            List<List<Boolean>> kinds = takers.stream().distinct().toList();
            int base = groups.size();
            kinds.forEach(kind -> groups.add(new Group(takers.indexOf(kind), Collections.frequency(takers, kind))));
            demandOfSeat.add(
                    takers.stream().map(kind -> base + kinds.indexOf(kind)).toList());
            first[index + 1] = groups.size();
        }
    }

    int[] sizes() {
        return groups.stream().mapToInt(Group::size).toArray();
    }

    int demandOf(int visit, int seat) {
        return demandOfSeat.get(visit).get(seat);
    }

    int[] demandsOpenTo(Worker worker, int visit) {
        return IntStream.range(first[visit], first[visit + 1])
                .filter(demand -> day.visits().get(visit).allows(worker, groups.get(demand).sample))
                .toArray();
    }

    /** The ways to leave seats empty: one at a time on a partial visit, and all at once on any other. */
    List<Choice> vacancies() {
        List<Choice> vacancies = new ArrayList<>();
        for (int index = 0; index < day.visits().size(); index++) {
            Visit visit = day.visits().get(index);
            double price = day.objective().uncovered() * visit.priority();
            int[] demands = IntStream.range(first[index], first[index + 1]).toArray();
            if (visit.required()) {
                continue;
            }
            if (visit.partial()) {
                for (int demand : demands) {
                    vacancies.add(new Vacancy(index, new int[] {demand}, price, groups.get(demand).size));
                }
            } else {
                int[] all = Arrays.stream(demands)
                        .flatMap(demand -> IntStream.generate(() -> demand).limit(groups.get(demand).size))
                        .toArray();
                vacancies.add(new Vacancy(index, all, price * visit.seats(), 1));
            }
        }
        return vacancies;
    }
}
