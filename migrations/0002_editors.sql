CREATE TABLE accounts (
    -- The name in lower case.
    key           text PRIMARY KEY,
    name          text NOT NULL,
    password_hash text NOT NULL,
    is_admin      boolean NOT NULL,
    is_disabled   boolean NOT NULL
);

-- Of every secret below, only its SHA-256 is kept.
CREATE TABLE logins (
    token   text PRIMARY KEY,
    account text NOT NULL REFERENCES accounts,
    expires timestamptz NOT NULL
);

-- The one-time links that create the first administrator.
CREATE TABLE invitations (
    token text PRIMARY KEY
);

CREATE TABLE failed_sign_ins (
    account text NOT NULL,
    address text NOT NULL,
    at      timestamptz NOT NULL
);

-- Suggestions that editors have turned down.
CREATE TABLE dismissals (
    key    text PRIMARY KEY,
    first  text NOT NULL,
    second text NOT NULL
);

-- Files that wait for an editor to confirm their preview. They are here so that any server can show them.
CREATE TABLE uploads (
    id       bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    name     text NOT NULL,
    content  bytea NOT NULL,
    progress jsonb NOT NULL,
    heard_of timestamptz NOT NULL
);
