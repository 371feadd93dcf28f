-- Inspections and resets of the baseline. Entries are never changed or removed.
CREATE TABLE logbook (
  id       INTEGER PRIMARY KEY,
  building TEXT NOT NULL,
  kind     TEXT NOT NULL,
  time     INTEGER NOT NULL,
  document TEXT NOT NULL
) STRICT;
CREATE INDEX logbook_by_building ON logbook (building, kind, time);

-- The modes that are followed, and how each stands against its baseline.
CREATE TABLE standing (
  building TEXT PRIMARY KEY,
  document TEXT NOT NULL
) STRICT;

-- What each real event's latest assessment says of each layer that moved by 5 mm or more.
-- A stiffness is taken only where the assessment judged it.
CREATE VIEW assessed_layer AS
  SELECT event.id, layer.value ->> 'name', event.building, document ->> 'start', event.simulated,
    layer.value ->> 'peak_displacement_m',
    (SELECT layer.value ->> 'stiffness_ratio' FROM json_each(document, '$.checks')
      WHERE value ->> 'name' = 'stiffness' AND value ->> 'where' = layer.value ->> 'name'),
    layer.value ->> 'effective_damping', layer.value ->> 'specified_damping', layer.value ->> 'travel_m',
    layer.value ->> 'cycles', layer.value ->> 'dissipated_energy_j', layer.value ->> 'residual_offset_m'
  FROM event
  JOIN assessment ON assessment.event = event.id AND assessment.revision = event.revision
  JOIN json_each(document, '$.isolation') AS layer
  WHERE event.id NOT GLOB event.building || '-drill-*' AND document ->> 'start' IS NOT NULL
    AND layer.value ->> 'peak_displacement_m' >= 0.005;

-- The same, kept so that a building's life can be read without parsing every assessment.
CREATE TABLE layer_event (
  event TEXT NOT NULL, layer TEXT NOT NULL, building TEXT NOT NULL, start TEXT NOT NULL, simulated INTEGER NOT NULL,
  peak REAL, stiffness_ratio REAL, damping REAL, specified_damping REAL,
  travel REAL, cycles REAL, energy REAL, residual_offset REAL,
  PRIMARY KEY (event, layer)
) STRICT;
CREATE INDEX layer_event_by_building ON layer_event (building);
INSERT INTO layer_event SELECT * FROM assessed_layer;

CREATE TRIGGER keep_layer_events AFTER UPDATE OF revision ON event BEGIN
  DELETE FROM layer_event WHERE event = new.id;
  INSERT INTO layer_event SELECT * FROM assessed_layer WHERE id = new.id;
END;
