# An imaginary building. Its data is simulated.
id: school
name: Школа 1
timezone: Asia/Bishkek
location: North-east district
coordinates: {latitude: 42.891, longitude: 74.644}
plan: {x: 36 m, y: 18 m, x_azimuth: 90}
site: {ag: 0.36 g, soil: II, soil_factor: 1.0}
superstructure: {partitions: ductile, fixed_base_period: 0.35 s}
levels:
  - {id: foundation, elevation: -1.5 m}
  - {id: base, elevation: 0 m, mass: 650 t}
  - {id: roof, elevation: 3.6 m, mass: 650 t, shear_capacity: 4000 kN, ductility_factor: 1.5}
isolation:
  - below: foundation
    above: base
    design_displacement: 300 mm
    total_design_displacement: 345 mm
    capacity: 420 mm
    moat_clearance: 550 mm
    bearings:
      - count: 14
        type: lead-rubber
        characteristic_strength: 45 kN
        post_yield_stiffness: 400 kN/m
        yield_displacement: 15 mm
limits:
  floor_acceleration: 0.4 g
  thresholds: {watch: 50 %, warning: 80 %, alarm: 100 %}
upkeep: {inspect_every: 6 months, travel: 1 m}
sensors:
  - {channel: XX.SCH.00.HNE, level: foundation, azimuth: 90, sensitivity: 1000 counts/(m/s2)}
  - {channel: XX.SCH.00.HNN, level: foundation, azimuth: 0, sensitivity: 1000 counts/(m/s2)}
  - {channel: BASE.X, level: base, azimuth: 90, sensitivity: 1000 counts/(m/s2)}
  - {channel: BASE.Y, level: base, azimuth: 0, sensitivity: 1000 counts/(m/s2)}
  - {channel: ROOF.X, level: roof, azimuth: 90, unit: m/s2}
