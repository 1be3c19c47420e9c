-- A class is named by its code and a periodical by its abbreviation, and these labels can change.
-- `identity` stays the same in all the rows of one class or periodical. It is given at the first change.
-- `upgrade` fills this table from the history.
CREATE TABLE label_changes (
    action   bigint NOT NULL REFERENCES actions DEFERRABLE INITIALLY DEFERRED,
    subject  text NOT NULL CHECK (subject IN ('class', 'periodical')),
    identity bigint NOT NULL,
    -- NULL if the action brought the thing back.
    old_key  text,
    -- NULL if the action removed the thing.
    new_key  text,
    -- The key of the thing that took its records when it was removed.
    heir     text,
    PRIMARY KEY (action, identity),
    CONSTRAINT changes_a_label CHECK (old_key IS DISTINCT FROM new_key)
);

-- What readers get at a published address whose record has gone into a draft, or names a draft's record as its
-- collection. It is derived from `stored`, and NULL everywhere else.
ALTER TABLE records ADD public_version jsonb;
CREATE INDEX ON records (volume, number) WHERE public_version IS NOT NULL;

-- The keys by which a short file finds its candidates in a large volume. `upgrade` derives them from `stored`.
ALTER TABLE records ADD match_keys text[] COLLATE "C";

CREATE INDEX records_by_redirect ON records ((stored #>> '{standing,merged_into}'))
WHERE NOT live;
CREATE INDEX revisions_of_authorities ON revisions (subject, key, action) WHERE subject <> 'record';

-- The forms that have been sent, so that each acts once. `digest` is a SHA-256 of all that the form held.
CREATE TABLE sent_forms (
    digest   text PRIMARY KEY,
    -- Where the answer led. NULL while the form is being carried out.
    location text,
    at       timestamptz NOT NULL
);
