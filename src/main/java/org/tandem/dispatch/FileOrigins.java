package org.tandem.dispatch;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.tandem.accounts.RefusedException;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.files.DayFile;
import org.tandem.merging.Merge;
import org.tandem.sheets.exports.Stamp;
import org.tandem.store.DayStore;
import org.tandem.store.LastUploadStore;
import org.tandem.store.StoredDay;
import org.tandem.store.Version;

/** Works out which state of a day a file was made from, so that its edits can be told from the board's. */
@Singleton
final class FileOrigins {
    /** Each one costs a reading and a comparison of the whole day. */
    private static final int MOST_REVISIONS_TRIED = 30;

    private final DayStore store;
    private final LastUploadStore uploads;
    private final Shelf shelf;

    FileOrigins(DayStore store, LastUploadStore uploads, Shelf shelf) {
        this.store = store;
        this.uploads = uploads;
        this.shelf = shelf;
    }

    /**
     * It is the last upload or a revision since. Nothing older will do: a file that takes back its own last edit would
     * seem to have no edit at all.
     */
    Day of(StoredDay day, Resubmission upload) {
        Optional<LastUploadStore.LastUpload> last = uploads.find(day);
        int since = last.map(LastUploadStore.LastUpload::revision).orElse(1);
        Stamp stamp = upload.stamp();
        if (stamp != null
                && stamp.day().equals(day.id())
                && stamp.revision() >= since
                && stamp.revision() <= day.revision()) {
            return shelf.filed(version(day, stamp.revision())).day();
        }
        List<Day> candidates = new ArrayList<>();
        candidates.add(last.flatMap(known -> read(day, known))
                .orElseGet(() -> shelf.filed(version(day, since)).day()));
        Set<Long> tried = new HashSet<>();
        for (int revision = Math.max(since, day.revision() - MOST_REVISIONS_TRIED);
                revision <= day.revision();
                revision++) {
            Version version = version(day, revision);
            if (tried.add(version.dayDocument())) {
                candidates.add(shelf.filed(version).day());
            }
        }
        return Merge.likeliestOrigin(candidates, upload.file(), upload.offer());
    }

    /** Keeps the origin with the file's edits and none of the board's, to be the origin of the file's next version. */
    void note(UUID day, int revision, Day origin, Resubmission upload) {
        Day edited = Merge.of(origin, origin, upload.file(), upload.offer());
        uploads.put(day, revision, DayFile.write(edited).getBytes(UTF_8));
    }

    private Optional<Day> read(StoredDay day, LastUploadStore.LastUpload last) {
        try {
            return store.document(day.organisation(), last.document()).map(DayFile::read);
        } catch (BadInputException e) {
            // The edits made sense only together with the board's changes. The revision that they led to stands in.
            return Optional.empty();
        }
    }

    private Version version(StoredDay day, int revision) {
        return store.version(day, revision).orElseThrow(() -> RefusedException.notFound("day"));
    }
}
