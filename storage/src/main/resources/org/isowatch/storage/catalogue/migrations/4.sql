-- `buildings` is a JSON list of ids, or NULL for all. No secret is stored: a user's `hash` is an
-- Argon2id PHC string, and every other `hash` is the SHA-256 of a random key.

CREATE TABLE user (
  name      TEXT PRIMARY KEY,
  role      TEXT NOT NULL,
  buildings TEXT,
  hash      TEXT NOT NULL
) STRICT;

CREATE TABLE token (
  name      TEXT PRIMARY KEY,
  role      TEXT NOT NULL,
  buildings TEXT,
  hash      TEXT NOT NULL UNIQUE
) STRICT;

CREATE TABLE session (
  hash    TEXT PRIMARY KEY,
  user    TEXT NOT NULL REFERENCES user (name) ON DELETE CASCADE,
  used_at INTEGER NOT NULL
) STRICT;

CREATE TABLE browser (
  hash    TEXT PRIMARY KEY,
  user    TEXT NOT NULL REFERENCES user (name) ON DELETE CASCADE,
  used_at INTEGER NOT NULL
) STRICT;

CREATE TABLE audit (
  number  INTEGER PRIMARY KEY,
  time    INTEGER NOT NULL,
  user    TEXT,
  address TEXT,
  action  TEXT NOT NULL,
  subject TEXT,
  outcome TEXT NOT NULL
) STRICT;
CREATE INDEX refusal ON audit (number) WHERE outcome <> 'DONE';
