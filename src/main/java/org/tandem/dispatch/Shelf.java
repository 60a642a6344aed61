package org.tandem.dispatch;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.Actor;
import org.tandem.accounts.RefusedException;
import org.tandem.day.Day;
import org.tandem.day.Plan;
import org.tandem.files.DayFile;
import org.tandem.files.PlanFile;
import org.tandem.store.DayStore;
import org.tandem.store.StaleRevisionException;
import org.tandem.store.StoredDay;
import org.tandem.travel.LocatedDay;

/** Turns stored documents into days and plans and back, and keeps the days in use at hand. Checks no permission. */
@Singleton
final class Shelf {
    private static final int KILOBYTE = 1024;

    /** The days at hand may fill this share of the heap. */
    private static final int HEAP_SHARE = 8;

    private final DayStore store;
    private final Cache<Documents, LocatedDay> atHand = Caffeine.newBuilder()
            .maximumWeight(Runtime.getRuntime().maxMemory() / HEAP_SHARE / KILOBYTE)
            .weigher((Documents documents, LocatedDay located) -> kilobytes(located.day()))
            .expireAfterAccess(Duration.ofHours(1))
            .build();

    private record Documents(long day, long travel) {
        Documents(StoredDay stored) {
            this(stored.dayDocument(), stored.travelDocument());
        }
    }

    Shelf(DayStore store) {
        this.store = store;
    }

    StoredDay add(Actor author, byte[] dayFile, Day file, LocatedDay located) {
        byte[] travel = TravelDocument.write(file, located);
        StoredDay stored = store.add(author.organisation(), author.id(), file, dayFile, travel);
        atHand.put(new Documents(stored), located);
        return stored;
    }

    /** The day's current revision, provided that it is the one seen. Null stands for whichever is current. */
    StoredDay find(Actor actor, UUID day, @Nullable Integer seenRevision) {
        StoredDay stored = store.find(actor.organisation(), day).orElseThrow(() -> RefusedException.notFound("day"));
        if (seenRevision != null && seenRevision != stored.summary().revision()) {
            throw stale(seenRevision);
        }
        return stored;
    }

    /** Without a map, which may change while the day is at hand. */
    LocatedDay located(StoredDay stored) {
        return atHand.get(
                new Documents(stored),
                documents -> TravelDocument.read(DayFile.read(dayFile(stored)), document(stored, documents.travel())));
    }

    byte[] dayFile(StoredDay stored) {
        return document(stored, stored.dayDocument());
    }

    Optional<byte[]> planFile(StoredDay stored) {
        return Optional.ofNullable(stored.planDocument()).map(plan -> document(stored, plan));
    }

    Optional<Plan> plan(StoredDay stored) {
        return planFile(stored).map(PlanFile::read);
    }

    void delete(StoredDay seen) {
        try {
            store.delete(seen);
        } catch (StaleRevisionException e) {
            throw stale(seen.summary().revision());
        }
        atHand.invalidate(new Documents(seen));
    }

    static RefusedException stale(int seenRevision) {
        return new RefusedException(
                RefusedException.Reason.STALE,
                "Revision " + seenRevision
                        + " is not the day's current one. Open the day again to see what has changed.");
    }

    private byte[] document(StoredDay stored, long document) {
        return store.document(stored.organisation(), document).orElseThrow(() -> RefusedException.notFound("day"));
    }

    /** A rough measure: the matrices, and a kilobyte for each visit, worker and place. */
    private static int kilobytes(Day day) {
        long places = day.places().size();
        long matrices = day.travel().size() * places * places * Integer.BYTES / KILOBYTE;
        return Math.toIntExact(
                1 + matrices + places + day.visits().size() + day.workers().size());
    }
}
