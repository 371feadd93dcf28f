-- What each row of layer_event means for the layer's single bearings. The list is empty in an
-- assessment that names none; the peak of its worst bearing then stands for them all.
CREATE VIEW assessed_bearings AS
  SELECT event.id, layer.value ->> 'name' AS layer, layer.value ->> 'peak_corner_displacement_m',
    (SELECT json_group_array(json_object(
        'name', bearing.value -> 'name',
        'peak', bearing.value -> '$.displacement_m.value',
        'travel', bearing.value -> '$.travel_m.value',
        'cycles', bearing.value -> '$.cycles.value',
        'at_least', bearing.value -> 'at_least',
        'at_centre', bearing.value -> 'at_centre'))
      FROM json_each(layer.value, '$.bearings') AS bearing)
  FROM event
  JOIN assessment ON assessment.event = event.id AND assessment.revision = event.revision
  JOIN json_each(document, '$.isolation') AS layer;

CREATE TABLE bearing_event (
  event TEXT NOT NULL, layer TEXT NOT NULL, worst_peak REAL, bearings TEXT NOT NULL,
  PRIMARY KEY (event, layer)
) STRICT;
INSERT INTO bearing_event
  SELECT * FROM assessed_bearings WHERE (id, layer) IN (SELECT event, layer FROM layer_event);

CREATE TRIGGER add_bearing_events AFTER INSERT ON layer_event BEGIN
  INSERT INTO bearing_event SELECT * FROM assessed_bearings WHERE id = new.event AND layer = new.layer;
END;

CREATE TRIGGER remove_bearing_events AFTER DELETE ON layer_event BEGIN
  DELETE FROM bearing_event WHERE event = old.event AND layer = old.layer;
END;
