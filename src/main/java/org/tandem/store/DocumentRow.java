package org.tandem.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.UUID;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

@Entity
@Table(name = "documents")
class DocumentRow extends PanacheEntityBase {
    private static final int BUFFER_BYTES = 1 << 16;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    @Column(name = "organisation_id")
    UUID organisation;

    @Column(name = "day_id")
    UUID dayId;

    byte[] content;

    @SuppressWarnings("NullAway.Init")
    DocumentRow() {}

    private DocumentRow(DayRow day, byte[] content) {
        this.organisation = day.organisation;
        this.dayId = day.id;
        this.content = content;
    }

    /** Stores the bytes, and gives the new document's id. */
    static long add(DayRow day, byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new QuickGzip(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        DocumentRow document = new DocumentRow(day, packed.toByteArray());
        document.persist();
        return document.id;
    }

    byte[] unpacked() {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(content), BUFFER_BYTES)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An uploader waits while tens of megabytes of travel times are packed, so speed counts for more than size. */
    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, BUFFER_BYTES);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
