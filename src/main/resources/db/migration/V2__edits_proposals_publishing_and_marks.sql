-- Runs unchanged on H2 and PostgreSQL. Once released it is never edited: add a new migration instead.

-- The id that an account's owner has among a day's workers.
ALTER TABLE users ADD COLUMN worker_id VARCHAR;

ALTER TABLE revisions ADD COLUMN description VARCHAR DEFAULT '' NOT NULL;
UPDATE revisions SET description = CASE change_kind WHEN 'UPLOAD' THEN 'Upload the day' ELSE 'Optimise' END;

-- An edited day file leaves out the travel times that the day brought, and names the file that has them.
ALTER TABLE revisions ADD COLUMN matrix_document BIGINT;
ALTER TABLE revisions ADD CONSTRAINT revisions_matrices
    FOREIGN KEY (day_id, matrix_document) REFERENCES documents (day_id, id);

-- The bound belongs to the day, so it outlasts a plan that is incomplete and therefore states none.
ALTER TABLE revisions ADD COLUMN lower_bound DOUBLE PRECISION;

-- What the next revision would be if a dispatcher accepted it. A day has one at most, and any new revision ends it.
CREATE TABLE proposals (
    id               UUID PRIMARY KEY,
    organisation_id  UUID NOT NULL,
    day_id           UUID NOT NULL,
    title            VARCHAR NOT NULL,
    author_id        UUID NOT NULL,
    made_at          TIMESTAMP WITH TIME ZONE NOT NULL,
    day_document     BIGINT NOT NULL,
    matrix_document  BIGINT,
    travel_document  BIGINT NOT NULL,
    plan_document    BIGINT,
    plan_status      VARCHAR,
    plan_cost        DOUBLE PRECISION,
    uncovered_visits INTEGER,
    lower_bound      DOUBLE PRECISION,
    CONSTRAINT proposals_one_a_day UNIQUE (day_id),
    CONSTRAINT proposals_day FOREIGN KEY (organisation_id, day_id) REFERENCES days (organisation_id, id),
    CONSTRAINT proposals_author FOREIGN KEY (organisation_id, author_id) REFERENCES users (organisation_id, id),
    CONSTRAINT proposals_day_file FOREIGN KEY (day_id, day_document) REFERENCES documents (day_id, id),
    CONSTRAINT proposals_matrices FOREIGN KEY (day_id, matrix_document) REFERENCES documents (day_id, id),
    CONSTRAINT proposals_travel FOREIGN KEY (day_id, travel_document) REFERENCES documents (day_id, id),
    CONSTRAINT proposals_plan FOREIGN KEY (day_id, plan_document) REFERENCES documents (day_id, id)
);

-- Workers see the highest revision here. The lower ones tell them what has changed.
CREATE TABLE publications (
    id              UUID PRIMARY KEY,
    organisation_id UUID NOT NULL,
    day_id          UUID NOT NULL,
    revision        INTEGER NOT NULL,
    author_id       UUID NOT NULL,
    made_at         TIMESTAMP WITH TIME ZONE NOT NULL,
    CONSTRAINT publications_once UNIQUE (day_id, revision),
    CONSTRAINT publications_day FOREIGN KEY (organisation_id, day_id) REFERENCES days (organisation_id, id),
    CONSTRAINT publications_revision FOREIGN KEY (day_id, revision) REFERENCES revisions (day_id, revision),
    CONSTRAINT publications_author FOREIGN KEY (organisation_id, author_id) REFERENCES users (organisation_id, id)
);

-- What happened, as against what is planned. Marks are no revisions, so they never make a dispatcher's edit stale.
CREATE TABLE marks (
    id              UUID PRIMARY KEY,
    organisation_id UUID NOT NULL,
    day_id          UUID NOT NULL,
    worker_id       VARCHAR NOT NULL,
    visit_id        VARCHAR NOT NULL,
    author_id       UUID NOT NULL,
    started_at      TIMESTAMP WITH TIME ZONE,
    done_at         TIMESTAMP WITH TIME ZONE,
    CONSTRAINT marks_once UNIQUE (day_id, worker_id, visit_id),
    CONSTRAINT marks_day FOREIGN KEY (organisation_id, day_id) REFERENCES days (organisation_id, id),
    CONSTRAINT marks_author FOREIGN KEY (organisation_id, author_id) REFERENCES users (organisation_id, id)
);
