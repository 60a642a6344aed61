package org.tandem.dispatch;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Permission;
import org.tandem.accounts.RefusedException;
import org.tandem.day.Day;
import org.tandem.day.Worker;
import org.tandem.recurrence.Shifts;
import org.tandem.rounds.Mark;
import org.tandem.rounds.News;
import org.tandem.rounds.Round;
import org.tandem.store.MarkStore;
import org.tandem.store.PublicationStore;
import org.tandem.store.StoredPublication;
import org.tandem.store.Version;

/** The rounds that workers are given. A worker gets their own published ones, and nothing else of any day. */
@ApplicationScoped
public class Rounds {
    /** Enough for yesterday's night shift in any zone. Older rounds are no longer the worker's business. */
    private static final int DAYS_BACK = 2;

    /** How many earlier publications are searched for the last one that differed. */
    private static final int PUBLICATIONS_BACK = 20;

    private final PublicationStore publications;
    private final MarkStore marks;
    private final Shelf shelf;
    private final SiteClock clock;

    Rounds(PublicationStore publications, MarkStore marks, Shelf shelf, SiteClock clock) {
        this.publications = publications;
        this.marks = marks;
        this.shelf = shelf;
        this.clock = clock;
    }

    /** The actor's recent and coming rounds, by date. None for an account that is linked to no worker. */
    public List<RoundSheet> own(Actor actor) {
        String worker = actor.worker();
        if (worker == null) {
            return List.of();
        }
        return publications.from(actor.organisation(), firstDateAt(clock.now())).stream()
                .flatMap(publication ->
                        shiftsOf(worker, publication).flatMap(shift -> published(publication, shift).stream()))
                .toList();
    }

    private Stream<String> shiftsOf(String worker, StoredPublication publication) {
        Stream<String> inTheDay = shelf.day(publication.version()).workers().stream()
                .map(Worker::id)
                .filter(shift -> Shifts.isOf(worker, shift));
        return Stream.concat(Stream.of(worker), inTheDay).distinct();
    }

    /**
     * For the office to print: the rounds of the current revision, whether or not they are published.
     *
     * @param worker null for all who have a visit
     */
    public List<RoundSheet> current(Actor actor, UUID day, @Nullable String worker) {
        actor.require(Permission.VIEW);
        Version version = shelf.find(actor, day, null).version();
        List<Round> rounds = worker == null
                ? shelf.rounds(version).values().stream()
                        .filter(round -> !round.steps().isEmpty())
                        .toList()
                : List.of(shelf.round(version, worker).orElseThrow(() -> RefusedException.notFound("worker")));
        Optional<StoredPublication> latest = publications.latest(actor.organisation(), day);
        Map<String, Round> given =
                latest.map(seen -> shelf.rounds(seen.version())).orElse(Map.of());
        Day current = shelf.day(version);
        List<Mark> marked = marks.list(actor.organisation(), day);
        return rounds.stream()
                .map(round -> {
                    Instant publishedAt = round.equals(given.get(round.worker()))
                            ? latest.orElseThrow().at()
                            : null;
                    return sheet(day, current, round, publishedAt, News.NONE, marked);
                })
                .toList();
    }

    private static LocalDate firstDateAt(Instant now) {
        return LocalDate.ofInstant(now, ZoneOffset.UTC).minusDays(DAYS_BACK);
    }

    /** A worker who was taken off the day gets an empty round, rather than see it vanish. */
    private Optional<RoundSheet> published(StoredPublication latest, String worker) {
        Optional<Round> now = shelf.round(latest.version(), worker);
        Day day = shelf.day(latest.version());
        StoredPublication since = latest;
        News news = News.NONE;
        for (int step = 0; step < PUBLICATIONS_BACK && news.isEmpty(); step++) {
            StoredPublication earlier = publications.before(since).orElse(null);
            if (earlier == null) {
                break;
            }
            Optional<Round> then = shelf.round(earlier.version(), worker);
            now = now.or(() -> then.map(Round::cancelled));
            if (now.isPresent()) {
                news = News.between(then.orElse(now.get().cancelled()), now.get(), day.clock());
            }
            since = news.isEmpty() ? earlier : since;
        }
        if (now.isEmpty()) {
            return Optional.empty();
        }
        List<Mark> marked = marks.list(latest.version().organisation(), latest.day());
        return Optional.of(sheet(latest.day(), day, now.get(), since.at(), news, marked));
    }

    private static RoundSheet sheet(
            UUID id, Day day, Round round, @Nullable Instant publishedAt, News news, List<Mark> marked) {
        Map<String, Mark> own = marked.stream()
                .filter(mark -> mark.worker().equals(round.worker()))
                .collect(Collectors.toMap(Mark::visit, mark -> mark));
        List<String> members = day.workers().has(round.worker())
                ? day.workers().byId(round.worker()).members()
                : List.of();
        return new RoundSheet(id, day.name(), day.kind(), day.clock(), round, members, publishedAt, news, own);
    }
}
