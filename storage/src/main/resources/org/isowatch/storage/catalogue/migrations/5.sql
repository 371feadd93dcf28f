-- These may arrive before their alert does, so they do not refer to it. Levels count from none, 0.
CREATE TABLE acknowledgement (
  alert    TEXT NOT NULL,
  level    INTEGER NOT NULL,
  document TEXT NOT NULL,
  PRIMARY KEY (alert, level)
) STRICT;

CREATE TABLE delivery (
  id        TEXT PRIMARY KEY,
  alert     TEXT NOT NULL,
  recipient TEXT NOT NULL,
  number    INTEGER NOT NULL,
  state     TEXT NOT NULL,
  time      INTEGER NOT NULL,
  document  TEXT NOT NULL
) STRICT;
CREATE INDEX delivery_by_alert ON delivery (alert, recipient);

-- A cancelled window stays, so that reading its order again cannot bring it back.
CREATE TABLE maintenance_window (
  id         TEXT PRIMARY KEY,
  from_time  INTEGER NOT NULL,
  until_time INTEGER NOT NULL,
  cancelled  INTEGER NOT NULL,
  document   TEXT NOT NULL
) STRICT;

CREATE TABLE test_message (id TEXT PRIMARY KEY) STRICT;
