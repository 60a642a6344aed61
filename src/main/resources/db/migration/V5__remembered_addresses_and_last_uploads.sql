-- Addresses that someone has confirmed or placed on the map, as they were typed.
CREATE TABLE remembered_addresses (
    id              UUID PRIMARY KEY,
    organisation_id UUID NOT NULL REFERENCES organisations (id),
    address         VARCHAR NOT NULL,
    lat             DOUBLE PRECISION NOT NULL,
    lon             DOUBLE PRECISION NOT NULL
);

CREATE INDEX remembered_addresses_by_organisation ON remembered_addresses (organisation_id);

-- What the files said when a day was last uploaded again. The row goes with its document, and so with its day.
CREATE TABLE last_uploads (
    day_id          UUID PRIMARY KEY,
    organisation_id UUID NOT NULL REFERENCES organisations (id),
    revision        INTEGER NOT NULL,
    document        BIGINT NOT NULL,
    CONSTRAINT last_uploads_document FOREIGN KEY (day_id, document) REFERENCES documents (day_id, id) ON DELETE CASCADE
);
