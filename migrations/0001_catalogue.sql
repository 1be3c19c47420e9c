-- Tells a search index whether it was made from this database. A new value makes every index rebuild.
CREATE TABLE identity (
    id uuid NOT NULL
);
INSERT INTO identity VALUES (gen_random_uuid());

-- The change log. Writers take one advisory lock, so the order of ids is the order of commits.
CREATE TABLE actions (
    id      bigint PRIMARY KEY,
    at      timestamptz NOT NULL,
    -- Empty for the command line.
    actor   text NOT NULL,
    -- A translation key with its arguments.
    summary jsonb NOT NULL,
    size    bigint NOT NULL,
    undoes  bigint
);
CREATE INDEX ON actions (at);
CREATE INDEX ON actions (undoes) WHERE undoes IS NOT NULL;

-- What an action did to one thing. NULL means that the thing did not exist.
CREATE TABLE revisions (
    action  bigint NOT NULL,
    subject text COLLATE "C" NOT NULL,
    key     text COLLATE "C" NOT NULL,
    before  jsonb,
    after   jsonb,
    PRIMARY KEY (action, subject, key)
);
CREATE INDEX ON revisions (key, action);

CREATE TABLE records (
    volume     integer NOT NULL,
    number     integer NOT NULL,
    -- NULL once the action that made it is undone. The row stays to tell indexes and harvesters so.
    stored     jsonb,
    -- The last action that changed the record or anything that it points to.
    action     bigint NOT NULL,
    -- The rest is derived from `stored`.
    live       boolean NOT NULL,
    doubtful   boolean NOT NULL,
    collection text COLLATE "C",
    links      text[] NOT NULL,
    PRIMARY KEY (volume, number)
);
CREATE INDEX ON records (action);
CREATE INDEX ON records (volume, number) WHERE doubtful;
CREATE INDEX ON records (collection) WHERE collection IS NOT NULL;

CREATE TABLE volumes (
    key         text PRIMARY KEY,
    number      integer NOT NULL,
    title       text NOT NULL,
    period      text NOT NULL,
    fingerprint text NOT NULL
);

CREATE TABLE classes (
    key    text PRIMARY KEY,
    volume integer NOT NULL,
    code   text NOT NULL,
    name   text NOT NULL
);

CREATE TABLE periodicals (
    key          text PRIMARY KEY,
    abbreviation text NOT NULL,
    title        text NOT NULL,
    issn         text NOT NULL
);

-- Only those who have several name forms or a description. Any other name form is a person by itself.
CREATE TABLE persons (
    key      text PRIMARY KEY,
    name     text NOT NULL,
    aliases  text[] NOT NULL,
    born     integer,
    died     integer,
    wikidata text NOT NULL,
    viaf     text NOT NULL,
    orcid    text NOT NULL,
    conor    text NOT NULL
);

-- One row at most.
CREATE TABLE site (
    key      text PRIMARY KEY,
    name_mk  text NOT NULL,
    name_en  text NOT NULL,
    about_mk text NOT NULL,
    about_en text NOT NULL,
    contact  text NOT NULL,
    email    text NOT NULL,
    base_url text NOT NULL,
    provider text NOT NULL,
    rights   text NOT NULL
);
