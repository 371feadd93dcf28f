# An imaginary building. Its data is simulated.
id: demo-hospital
name: Hospital
timezone: Asia/Bishkek
location: City centre
coordinates: [42.868, 74.612]
plan: {x: 42 m, y: 24 m, x_azimuth: 90}
site: {ag: 0.36 g, soil: II}
superstructure: {partitions: detached, fixed_base_period: 0.55 s}
levels:
  - {id: foundation, elevation: -1.5 m}
  - {id: base, elevation: 0 m, mass: 1100 t}
  - {id: f2, elevation: 3.9 m, mass: 1100 t}
  - {id: f3, elevation: 7.8 m, mass: 1100 t}
  - {id: f4, elevation: 11.7 m, mass: 1100 t}
  - {id: f5, elevation: 15.6 m, mass: 1100 t}
  - {id: roof, elevation: 19.5 m, mass: 1100 t}
isolation:
  - below: foundation
    above: base
    design_displacement: 300 mm
    total_design_displacement: 345 mm
    moat_clearance: 650 mm
    bearings:
      - count: 40
        type: lead-rubber
        characteristic_strength: 80 kN
        post_yield_stiffness: 720 kN/m
        yield_displacement: 15 mm
limits: {floor_acceleration: 0.5 g}
sensors:
  - {channel: FND.X, level: foundation, azimuth: 90, unit: m/s2}
  - {channel: FND.Y, level: foundation, azimuth: 0, unit: m/s2}
  - {channel: BASE.X, level: base, azimuth: 90, unit: m/s2}
  - {channel: BASE.YW, level: base, x: -20 m, azimuth: 0, unit: m/s2}
  - {channel: BASE.YE, level: base, x: 20 m, azimuth: 0, unit: m/s2}
  - {channel: F3.X, level: f3, azimuth: 90, unit: m/s2}
  - {channel: F3.Y, level: f3, azimuth: 0, unit: m/s2}
  - {channel: ROOF.X, level: roof, azimuth: 90, unit: m/s2}
  - {channel: ROOF.Y, level: roof, azimuth: 0, unit: m/s2}
