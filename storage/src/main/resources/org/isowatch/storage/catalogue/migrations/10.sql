-- Indexes with which no page and no status reads more rows in the tenth year than in the first.

-- `changed` numbers the alerts in the order in which they were last updated or acknowledged.
ALTER TABLE alert ADD COLUMN kind TEXT;
ALTER TABLE alert ADD COLUMN updated_at INTEGER;
ALTER TABLE alert ADD COLUMN changed INTEGER NOT NULL DEFAULT 1;
UPDATE alert SET (kind, updated_at) = (
  SELECT document ->> 'kind', unixepoch(document ->> 'updated_at') * 1000000000
  FROM alert_update WHERE alert_update.alert = alert.id AND number = alert.latest);

CREATE TRIGGER number_acknowledged_alerts AFTER INSERT ON acknowledgement BEGIN
  UPDATE alert SET changed = (SELECT max(changed) + 1 FROM alert) WHERE id = new.alert;
END;

DROP INDEX alert_by_building;
CREATE INDEX alert_by_building ON alert (building, raised_at DESC, id);
CREATE INDEX alert_by_time ON alert (raised_at DESC, id);
CREATE INDEX alert_by_kind ON alert (kind, raised_at DESC, id);
CREATE INDEX alert_by_building_and_kind ON alert (building, kind, raised_at DESC, id);
CREATE INDEX alert_by_update ON alert (kind, updated_at);
CREATE INDEX alert_by_change ON alert (changed);

DROP INDEX event_by_building;
CREATE INDEX event_by_building ON event (building, start_time DESC, id);
CREATE INDEX event_by_time ON event (start_time DESC, id);

CREATE INDEX window_by_end ON maintenance_window (until_time);

-- The real events that are not known to be ok. One that `lapses` is an unknown verdict without a live
-- warning, and `since` is then the time of that verdict. For any other, an inspection that was made
-- and entered after `since` closes it; none closes one that awaits its assessment.
CREATE VIEW unsettled_state AS
  SELECT id, building, lapses,
    CASE WHEN awaiting THEN 9223372036854775807 WHEN lapses THEN assessed_at ELSE max(start_time, assessed_at) END
  FROM (
    SELECT event.id, building, start_time, assessed_at, verdict,
      verdict IS NULL OR assessment.as_of < event.as_of AS awaiting,
      verdict IS 'UNKNOWN' AND assessment.as_of >= event.as_of AND live_level IN ('NONE', 'WATCH') AS lapses
    FROM event LEFT JOIN assessment ON assessment.event = event.id AND assessment.revision = event.revision)
  WHERE (awaiting OR verdict <> 'OK') AND id NOT GLOB building || '-drill-*';

CREATE TABLE unsettled_event (
  event TEXT PRIMARY KEY, building TEXT NOT NULL, lapses INTEGER NOT NULL, since INTEGER NOT NULL
) STRICT, WITHOUT ROWID;
CREATE INDEX unsettled_by_building ON unsettled_event (building, lapses, since);
INSERT INTO unsettled_event SELECT * FROM unsettled_state;

CREATE TRIGGER add_unsettled_events AFTER INSERT ON event BEGIN
  INSERT INTO unsettled_event SELECT * FROM unsettled_state WHERE id = new.id;
END;

CREATE TRIGGER keep_unsettled_events AFTER UPDATE ON event BEGIN
  DELETE FROM unsettled_event WHERE event = new.id;
  INSERT INTO unsettled_event SELECT * FROM unsettled_state WHERE id = new.id;
END;

-- Each standing without its daily values, which are nearly all of its length.
CREATE TABLE brief_standing (
  building TEXT PRIMARY KEY,
  document TEXT NOT NULL
) STRICT;
INSERT INTO brief_standing
  SELECT building, json_set(document, '$.series', json((
    SELECT json_group_array(json_set(value, '$.corrected.epoch_s', json_array(), '$.corrected.values', json_array()))
    FROM json_each(document, '$.series'))))
  FROM standing;
