-- An organisation's service templates, as the JSON of its API. Without a row it has the built-in ones.
CREATE TABLE service_templates (
    organisation_id UUID PRIMARY KEY REFERENCES organisations (id),
    document        VARCHAR NOT NULL
);
