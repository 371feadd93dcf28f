# A building file for isowatch. Every value below is an example: put in your own,
# then run 'isowatch check' on the file. Quantities need their units.

id: my-building            # small Latin letters, digits and hyphens; it names the data, so keep it
name: My building          # any text, in any script
timezone: Asia/Bishkek
location: Street and town

# The origin is the plan's centre. y lies 90 degrees counter-clockwise from x.
plan: {x: 30 m, y: 18 m, x_azimuth: 90}   # x_azimuth: degrees clockwise from north

# The design earthquake. Optional: it is drawn beside the spectra, and drives 'simulate'.
site: {ag: 0.36 g, soil: II, soil_factor: 1.0}   # soil: IA, IB, II or III

superstructure:
  partitions: ductile       # brittle, ductile or detached; or give drift_limit: 0.4 %
  fixed_base_period: 0.4 s  # optional, and makes the live drift more exact

# From the bottom to the top. List every level, with or without sensors.
levels:
  - {id: foundation, elevation: -1.5 m}
  - {id: base, elevation: 0 m, mass: 600 t}
  - {id: f2, elevation: 3.6 m, mass: 550 t}
  - {id: f3, elevation: 7.2 m, mass: 550 t}
  - {id: roof, elevation: 10.8 m, mass: 450 t}
  # A level may also have acceleration_limit, and shear_capacity with ductility_factor.

# One entry for each isolation layer. Leave the section out for an ordinary building.
isolation:
  - below: foundation
    above: base
    design_displacement: 300 mm        # at the centre
    total_design_displacement: 345 mm  # at the worst bearing, with twist
    # capacity: 414 mm                 # 1.2 times the total unless given
    moat_clearance: 500 mm
    # In place of bearings you may give effective_period and effective_damping.
    bearings:
      - count: 24
        type: lead-rubber              # values are those of one bearing
        characteristic_strength: 45 kN
        post_yield_stiffness: 400 kN/m
        yield_displacement: 15 mm
      # - {count: 24, type: high-damping-rubber, effective_stiffness: 550 kN/m, effective_damping: 15 %}
      # - {count: 24, type: friction-pendulum, radius: 2.5 m, friction: 0.05}

limits:
  floor_acceleration: 0.4 g            # from the designer; applies above the isolation
  # thresholds: {watch: 50 %, warning: 80 %, alarm: 100 %}

# channel is a SEED id, a table's column, or a one-channel file's name without its extension.
# For counts give sensitivity, as in 427500 counts/(m/s2), in place of unit.
sensors:
  - {channel: FND.X, level: foundation, azimuth: 90, unit: m/s2}
  - {channel: FND.Y, level: foundation, azimuth: 0, unit: m/s2}
  - {channel: FND.Z, level: foundation, azimuth: up, unit: m/s2}
  # Two parallel sensors far apart let twist be seen.
  - {channel: BASE.X, level: base, azimuth: 90, unit: m/s2}
  - {channel: BASE.YW, level: base, x: -14 m, azimuth: 0, unit: m/s2}
  - {channel: BASE.YE, level: base, x: 14 m, azimuth: 0, unit: m/s2}
  - {channel: ROOF.X, level: roof, azimuth: 90, unit: m/s2}
  - {channel: ROOF.Y, level: roof, azimuth: 0, unit: m/s2}
