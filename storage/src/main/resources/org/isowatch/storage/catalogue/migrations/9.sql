-- How many spikes, steps, door slams and gaps each channel had in each hour of the last month.
CREATE TABLE mended_fault (
  building TEXT NOT NULL, hour INTEGER NOT NULL, channel TEXT NOT NULL, kind TEXT NOT NULL,
  number INTEGER NOT NULL,
  PRIMARY KEY (building, hour, channel, kind)
) STRICT, WITHOUT ROWID;

-- Operators' orders that were confirmed before there was a broker to send them to.
CREATE TABLE unsent_order (id INTEGER PRIMARY KEY, document TEXT NOT NULL) STRICT;
