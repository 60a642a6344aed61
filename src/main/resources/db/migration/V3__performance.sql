-- Runs unchanged on H2 and PostgreSQL. Once released it is never edited: add a new migration instead.

-- The figures of a day's latest plan, so that a year's charts open no day. One row has no team, and is for everybody.
-- They can be worked out again, and are whenever they are missing or name an older revision.
CREATE TABLE performances (
    id               UUID PRIMARY KEY,
    organisation_id  UUID NOT NULL,
    day_id           UUID NOT NULL,
    revision         INTEGER NOT NULL,
    team             VARCHAR,
    covered          INTEGER NOT NULL,
    uncovered        INTEGER NOT NULL,
    travel_millis    BIGINT NOT NULL,
    wished_seats     INTEGER NOT NULL,
    preferred_seats  INTEGER NOT NULL,
    busy_millis      BIGINT NOT NULL,
    available_millis BIGINT NOT NULL,
    CONSTRAINT performances_day FOREIGN KEY (organisation_id, day_id) REFERENCES days (organisation_id, id)
        ON DELETE CASCADE
);
CREATE INDEX performances_by_day ON performances (day_id);
