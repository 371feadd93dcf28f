-- An operator's word that an event was no earthquake. It lapses when more is learnt of the event.
CREATE TABLE event_mark (
  event    TEXT PRIMARY KEY,
  document TEXT NOT NULL
) STRICT;

CREATE TRIGGER lapse_event_mark AFTER UPDATE OF revision, as_of ON event BEGIN
  DELETE FROM event_mark WHERE event = new.id;
END;

-- `notable` is false for weak shaking at one building. `version` counts the changes of its events.
-- `next_lookup` is when to ask an FDSN event service about it, or NULL for never again.
CREATE TABLE earthquake (
  id          TEXT PRIMARY KEY,
  start_time  INTEGER NOT NULL,
  end_time    INTEGER NOT NULL,
  notable     INTEGER NOT NULL DEFAULT 0,
  version     INTEGER NOT NULL DEFAULT 0,
  next_lookup INTEGER DEFAULT 0
) STRICT;
CREATE INDEX earthquake_by_time ON earthquake (start_time);
CREATE INDEX notable_earthquake ON earthquake (start_time) WHERE notable;
CREATE INDEX earthquake_to_look_up ON earthquake (next_lookup) WHERE next_lookup IS NOT NULL;

-- A marked event keeps its row, so that it returns to the same earthquake when the mark is gone.
CREATE TABLE earthquake_event (
  event      TEXT PRIMARY KEY,
  earthquake TEXT NOT NULL REFERENCES earthquake (id),
  building   TEXT NOT NULL,
  start_time INTEGER NOT NULL,
  pga        REAL
) STRICT;
CREATE INDEX earthquake_event_by_earthquake ON earthquake_event (earthquake, building);
CREATE INDEX earthquake_event_by_time ON earthquake_event (start_time);

CREATE VIEW unmarked_event AS
  SELECT * FROM earthquake_event
  WHERE NOT EXISTS (SELECT 1 FROM event_mark WHERE event_mark.event = earthquake_event.event);

-- Earlier events that are yet to be grouped. Most events of an earlier release are traffic, which
-- coincides by chance, so only those that moved a layer by 5 mm may begin an earthquake.
CREATE TABLE ungrouped_event (event TEXT PRIMARY KEY) STRICT;
INSERT INTO ungrouped_event SELECT DISTINCT event FROM layer_event;

-- Each break of more than 10 s in a building's readings, in the time of its data.
CREATE TABLE silence (
  building   TEXT NOT NULL,
  until_time INTEGER NOT NULL,
  from_time  INTEGER NOT NULL,
  PRIMARY KEY (building, until_time)
) STRICT, WITHOUT ROWID;

CREATE TRIGGER keep_silences AFTER UPDATE OF time ON latest_reading
WHEN new.time - old.time > 10000000000 BEGIN
  INSERT INTO silence VALUES (new.building, new.time, old.time) ON CONFLICT DO NOTHING;
END;

-- What seismic networks report. `source` is 'fdsn' or 'quakeml'.
CREATE TABLE origin (
  source   TEXT NOT NULL,
  id       TEXT NOT NULL,
  time     INTEGER NOT NULL,
  document TEXT NOT NULL,
  PRIMARY KEY (source, id)
) STRICT;
CREATE INDEX origin_by_time ON origin (time);
