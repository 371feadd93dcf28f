# An imaginary building. Its data is simulated.
id: ID
name: ID
timezone: Asia/Bishkek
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
  - {channel: XX.BENCH.00.HNE, level: foundation, azimuth: 90, sensitivity: 213750 counts/(m/s2)}
  - {channel: XX.BENCH.01.HNN, level: foundation, x: -20 m, azimuth: 0, sensitivity: 213750 counts/(m/s2)}
  - {channel: XX.BENCH.02.HNN, level: foundation, x: 20 m, azimuth: 0, sensitivity: 213750 counts/(m/s2)}
  - {channel: XX.BENCH.00.HNZ, level: foundation, azimuth: up, sensitivity: 213750 counts/(m/s2)}
  - {channel: XX.BENCH.10.HNE, level: base, azimuth: 90, sensitivity: 213750 counts/(m/s2)}
  - {channel: XX.BENCH.11.HNN, level: base, x: -20 m, azimuth: 0, sensitivity: 213750 counts/(m/s2)}
  - {channel: XX.BENCH.12.HNN, level: base, x: 20 m, azimuth: 0, sensitivity: 213750 counts/(m/s2)}
  - {channel: XX.BENCH.10.HNZ, level: base, azimuth: up, sensitivity: 213750 counts/(m/s2)}
  - {channel: XX.BENCH.20.HNE, level: f2, azimuth: 90, sensitivity: 213750 counts/(m/s2)}
  - {channel: XX.BENCH.21.HNN, level: f2, x: -20 m, azimuth: 0, sensitivity: 213750 counts/(m/s2)}
  - {channel: XX.BENCH.22.HNN, level: f2, x: 20 m, azimuth: 0, sensitivity: 213750 counts/(m/s2)}
  - {channel: XX.BENCH.20.HNZ, level: f2, azimuth: up, sensitivity: 213750 counts/(m/s2)}
  - {channel: XX.BENCH.30.HNE, level: f3, azimuth: 90, sensitivity: 213750 counts/(m/s2)}
  - {channel: XX.BENCH.31.HNN, level: f3, x: -20 m, azimuth: 0, sensitivity: 213750 counts/(m/s2)}
  - {channel: XX.BENCH.32.HNN, level: f3, x: 20 m, azimuth: 0, sensitivity: 213750 counts/(m/s2)}
  - {channel: XX.BENCH.30.HNZ, level: f3, azimuth: up, sensitivity: 213750 counts/(m/s2)}
  - {channel: XX.BENCH.40.HNE, level: f5, azimuth: 90, sensitivity: 213750 counts/(m/s2)}
  - {channel: XX.BENCH.41.HNN, level: f5, x: -20 m, azimuth: 0, sensitivity: 213750 counts/(m/s2)}
  - {channel: XX.BENCH.42.HNN, level: f5, x: 20 m, azimuth: 0, sensitivity: 213750 counts/(m/s2)}
  - {channel: XX.BENCH.40.HNZ, level: f5, azimuth: up, sensitivity: 213750 counts/(m/s2)}
  - {channel: XX.BENCH.50.HNE, level: roof, azimuth: 90, sensitivity: 213750 counts/(m/s2)}
  - {channel: XX.BENCH.51.HNN, level: roof, x: -20 m, azimuth: 0, sensitivity: 213750 counts/(m/s2)}
  - {channel: XX.BENCH.52.HNN, level: roof, x: 20 m, azimuth: 0, sensitivity: 213750 counts/(m/s2)}
  - {channel: XX.BENCH.50.HNZ, level: roof, azimuth: up, sensitivity: 213750 counts/(m/s2)}
