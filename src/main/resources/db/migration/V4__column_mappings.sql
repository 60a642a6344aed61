-- What the headings of an organisation's spreadsheets stand for. An empty column name means "not used".
CREATE TABLE column_mappings (
    id              UUID PRIMARY KEY,
    organisation_id UUID NOT NULL REFERENCES organisations (id),
    form            VARCHAR NOT NULL,
    heading         VARCHAR NOT NULL,
    column_name     VARCHAR NOT NULL,
    CONSTRAINT column_mappings_heading UNIQUE (organisation_id, form, heading)
);
