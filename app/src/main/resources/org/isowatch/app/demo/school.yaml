# An imaginary building. Its data is simulated.
id: demo-school
name: School
timezone: Asia/Bishkek
location: North-east district
coordinates: [42.891, 74.644]
plan: {x: 36 m, y: 18 m, x_azimuth: 90}
site: {ag: 0.36 g, soil: II}
superstructure: {partitions: ductile, fixed_base_period: 0.35 s}
levels:
  - {id: foundation, elevation: -1.5 m}
  - {id: base, elevation: 0 m, mass: 650 t}
  - {id: f2, elevation: 3.6 m, mass: 650 t}
  - {id: f3, elevation: 7.2 m, mass: 650 t}
  - {id: roof, elevation: 10.8 m, mass: 650 t}
isolation:
  - below: foundation
    above: base
    design_displacement: 300 mm
    total_design_displacement: 345 mm
    moat_clearance: 550 mm
    bearings:
      - {count: 28, type: friction-pendulum, radius: 2.5 m, friction: 0.045}
limits: {floor_acceleration: 0.6 g}
sensors:
  - {channel: FND.X, level: foundation, azimuth: 90, unit: m/s2}
  - {channel: FND.Y, level: foundation, azimuth: 0, unit: m/s2}
  - {channel: BASE.X, level: base, azimuth: 90, unit: m/s2}
  - {channel: BASE.YW, level: base, x: -17 m, azimuth: 0, unit: m/s2}
  - {channel: BASE.YE, level: base, x: 17 m, azimuth: 0, unit: m/s2}
  - {channel: ROOF.X, level: roof, azimuth: 90, unit: m/s2}
  - {channel: ROOF.Y, level: roof, azimuth: 0, unit: m/s2}
