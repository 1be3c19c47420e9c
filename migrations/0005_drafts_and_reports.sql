ALTER TABLE volumes ADD is_draft boolean NOT NULL DEFAULT false;

UPDATE revisions SET before = before || '{"is_draft": false}', after = after || '{"is_draft": false}'
WHERE subject = 'volume';

-- Whether the public has ever seen a record at this address. Only then can the address be gone or lead on.
ALTER TABLE records ADD was_published boolean NOT NULL DEFAULT true;

ALTER TABLE revisions
    DROP CONSTRAINT known_subject,
    ADD CONSTRAINT known_subject CHECK (subject IN (
        'record', 'volume', 'class', 'periodical', 'person', 'site', 'dismissal', 'account', 'concept', 'numbering'
    ));

-- What readers tell the editors: a mistake in a record, or else a missing work.
CREATE TABLE reports (
    id        bigint PRIMARY KEY,
    at        timestamptz NOT NULL,
    record    text,
    reference text NOT NULL,
    text      text NOT NULL,
    contact   text NOT NULL,
    is_done   boolean NOT NULL
);

-- Who has sent reports in the last hour. It is no part of a backup.
CREATE TABLE reporters (
    client text NOT NULL,
    at     timestamptz NOT NULL
);

-- When the metadata of all records last changed at once: by this migration, a restore, or the site's settings.
ALTER TABLE identity ADD reissued timestamptz NOT NULL DEFAULT clock_timestamp();
