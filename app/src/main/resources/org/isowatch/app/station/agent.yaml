# The edge agent of %s. Paths count from this file's folder; docs/stations.md explains each key.
name: station
building: building.yaml
kafka:
  brokers: "%s"
  properties: kafka.properties
spool:
  folder: spool
  size: 8 GB

# Name this building's recorders: take the # off the kinds that it has, and fill them in.
sources:
#  - seedlink: 192.0.2.7
#    stations: [KR.HOSP]
#  - shake: 0.0.0.0:8888
#    senders:
#      - {address: 192.0.2.21, station: AM.R1234, rate: 100 Hz}
#  - mqtt: 192.0.2.30
#    topics: ["hospital/+/samples"]
#  - folder: triggered
#    pattern: "*.mseed"
