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
