-- Times are nanoseconds since 1970 in UTC. A document is the JSON that the API serves.

CREATE TABLE event (
  id          TEXT PRIMARY KEY,
  building    TEXT NOT NULL,
  start_time  INTEGER NOT NULL,
  end_time    INTEGER,
  as_of       INTEGER NOT NULL,
  simulated   INTEGER NOT NULL,
  live_level  TEXT NOT NULL,
  worst_check TEXT,
  revision    INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX event_by_building ON event (building, start_time);

CREATE TABLE assessment (
  event       TEXT NOT NULL REFERENCES event (id),
  revision    INTEGER NOT NULL,
  as_of       INTEGER NOT NULL,
  assessed_at INTEGER NOT NULL,
  verdict     TEXT NOT NULL,
  worst_check TEXT,
  document    TEXT NOT NULL,
  PRIMARY KEY (event, revision)
) STRICT;

CREATE TABLE alert (
  id        TEXT PRIMARY KEY,
  building  TEXT NOT NULL,
  raised_at INTEGER NOT NULL,
  is_open   INTEGER NOT NULL,
  latest    INTEGER NOT NULL
) STRICT;
CREATE INDEX alert_by_building ON alert (building, raised_at);
CREATE INDEX open_alert ON alert (building) WHERE is_open;

CREATE TABLE alert_update (
  alert    TEXT NOT NULL REFERENCES alert (id),
  number   INTEGER NOT NULL,
  document TEXT NOT NULL,
  PRIMARY KEY (alert, number)
) STRICT;

CREATE TABLE latest_reading (
  building TEXT PRIMARY KEY,
  received INTEGER NOT NULL,
  time     INTEGER NOT NULL,
  ended    INTEGER NOT NULL,
  document TEXT NOT NULL
) STRICT;

-- Readings and spectra may arrive before their event does, so they do not refer to it.
CREATE TABLE event_reading (
  event    TEXT NOT NULL,
  time     INTEGER NOT NULL,
  ended    INTEGER NOT NULL,
  document TEXT NOT NULL,
  PRIMARY KEY (event, time, ended)
) STRICT;

CREATE TABLE event_spectra (
  event    TEXT PRIMARY KEY,
  time     INTEGER NOT NULL,
  document TEXT NOT NULL
) STRICT;
