-- Seconds of each hour in which a station gave readings (channel ''), or a channel was faulty.
CREATE TABLE availability (
  building TEXT NOT NULL,
  hour     INTEGER NOT NULL,
  channel  TEXT NOT NULL,
  since    INTEGER NOT NULL,
  seconds  REAL NOT NULL,
  PRIMARY KEY (building, hour, channel)
) STRICT, WITHOUT ROWID;
