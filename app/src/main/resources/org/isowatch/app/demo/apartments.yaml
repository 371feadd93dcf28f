# An imaginary building. Its data is simulated.
id: demo-apartments
name: Apartment block
timezone: Asia/Bishkek
location: South-west district
coordinates: [42.853, 74.571]
plan: {x: 28 m, y: 16 m, x_azimuth: 90}
site: {ag: 0.36 g, soil: II}
superstructure: {partitions: ductile, fixed_base_period: 0.7 s}
levels:
  - {id: foundation, elevation: -1.5 m}
  - {id: base, elevation: 0 m, mass: 480 t}
  - {id: f2, elevation: 3 m, mass: 480 t}
  - {id: f3, elevation: 6 m, mass: 480 t}
  - {id: f4, elevation: 9 m, mass: 480 t}
  - {id: f5, elevation: 12 m, mass: 480 t}
  - {id: f6, elevation: 15 m, mass: 480 t}
  - {id: f7, elevation: 18 m, mass: 480 t}
  - {id: f8, elevation: 21 m, mass: 480 t}
  - {id: roof, elevation: 24 m, mass: 480 t}
isolation:
  - below: foundation
    above: base
    design_displacement: 320 mm
    total_design_displacement: 370 mm
    moat_clearance: 550 mm
    bearings:
      - {count: 24, type: high-damping-rubber, effective_stiffness: 850 kN/m, effective_damping: 15 %}
limits: {floor_acceleration: 0.4 g}
upkeep: {inspect_every: 12 months, travel: 500 m}
sensors:
  - {channel: FND.X, level: foundation, azimuth: 90, unit: m/s2}
  - {channel: FND.Y, level: foundation, azimuth: 0, unit: m/s2}
  - {channel: BASE.X, level: base, azimuth: 90, unit: m/s2}
  - {channel: BASE.YW, level: base, x: -13 m, azimuth: 0, unit: m/s2}
  - {channel: BASE.YE, level: base, x: 13 m, azimuth: 0, unit: m/s2}
  - {channel: F5.X, level: f5, azimuth: 90, unit: m/s2}
  - {channel: F5.Y, level: f5, azimuth: 0, unit: m/s2}
  - {channel: ROOF.X, level: roof, azimuth: 90, unit: m/s2}
  - {channel: ROOF.Y, level: roof, azimuth: 0, unit: m/s2}
