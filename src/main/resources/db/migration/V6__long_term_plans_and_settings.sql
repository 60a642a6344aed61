-- Runs unchanged on H2 and PostgreSQL. Once released it is never edited: add a new migration instead.

-- An organisation without a row has the usual settings.
CREATE TABLE organisation_settings (
    organisation_id UUID PRIMARY KEY REFERENCES organisations (id),
    balance         VARCHAR NOT NULL,
    continuity      VARCHAR NOT NULL,
    continuity_days INTEGER NOT NULL
);

CREATE TABLE long_term_plans (
    id              UUID PRIMARY KEY,
    organisation_id UUID NOT NULL REFERENCES organisations (id),
    revision        INTEGER NOT NULL,
    name            VARCHAR NOT NULL,
    CONSTRAINT long_term_plans_owner UNIQUE (organisation_id, id)
);

CREATE TABLE long_term_revisions (
    id              UUID PRIMARY KEY,
    organisation_id UUID NOT NULL,
    plan_id         UUID NOT NULL,
    revision        INTEGER NOT NULL,
    author_id       UUID NOT NULL REFERENCES users (id),
    made_at         TIMESTAMP WITH TIME ZONE NOT NULL,
    description     VARCHAR NOT NULL,
    content         BYTEA NOT NULL,
    CONSTRAINT long_term_revisions_number UNIQUE (plan_id, revision),
    CONSTRAINT long_term_revisions_plan FOREIGN KEY (organisation_id, plan_id)
        REFERENCES long_term_plans (organisation_id, id) ON DELETE CASCADE
);

-- Which revision of which plan a day was filled from, or last updated to. A day outlives its plan.
CREATE TABLE filled_days (
    day_id          UUID PRIMARY KEY,
    organisation_id UUID NOT NULL,
    plan_id         UUID NOT NULL,
    plan_revision   INTEGER NOT NULL,
    work_date       DATE NOT NULL,
    CONSTRAINT filled_days_once UNIQUE (plan_id, work_date),
    CONSTRAINT filled_days_day FOREIGN KEY (organisation_id, day_id)
        REFERENCES days (organisation_id, id) ON DELETE CASCADE,
    CONSTRAINT filled_days_plan FOREIGN KEY (organisation_id, plan_id)
        REFERENCES long_term_plans (organisation_id, id) ON DELETE CASCADE
);
