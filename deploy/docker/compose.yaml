# isowatch with Kafka, InfluxDB and Grafana on one machine; see docs/operations.md.
# This file has not been tried with a container engine.
# Every port is published on loopback only, as none has TLS and Kafka has no login.
name: isowatch

services:
  isowatch:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    command:
      - serve
      - --building=/etc/isowatch/buildings
      - --config=/etc/isowatch/service.yaml
      - --data=/var/lib/isowatch
      - --host=0.0.0.0
      - --kafka=kafka:19092
      - --influx=http://influxdb:8086/isowatch
    environment:
      JAVA_OPTS: -Xms1g -Xmx1g
    volumes:
      - ./buildings:/etc/isowatch/buildings:ro
      - ./service.yaml:/etc/isowatch/service.yaml:ro
      - isowatch:/var/lib/isowatch
    ports:
      - 127.0.0.1:8080:8080
    depends_on:
      - kafka
      - influxdb
    restart: unless-stopped
    stop_grace_period: 90s

  kafka:
    image: apache/kafka:4.4.0
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: INSIDE://:19092,HOST://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: INSIDE://kafka:19092,HOST://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INSIDE:PLAINTEXT,HOST:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_OFFSETS_TOPIC_NUM_PARTITIONS: "1"
      KAFKA_OFFSETS_RETENTION_MINUTES: "525600"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
    volumes:
      - kafka:/var/lib/kafka/data
    ports:
      - 127.0.0.1:9092:9092
    restart: unless-stopped

  influxdb:
    image: influxdb:1.8
    environment:
      INFLUXDB_DB: isowatch
      INFLUXDB_REPORTING_DISABLED: "true"
    volumes:
      - influxdb:/var/lib/influxdb
    restart: unless-stopped

  grafana:
    image: grafana/grafana:12.0.0
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?set GRAFANA_PASSWORD}
      GF_ANALYTICS_REPORTING_ENABLED: "false"
    volumes:
      - ./grafana-datasource.yaml:/etc/grafana/provisioning/datasources/isowatch.yaml:ro
      - ./grafana-dashboards.yaml:/etc/grafana/provisioning/dashboards/isowatch.yaml:ro
      - ../grafana:/etc/grafana/dashboards:ro
      - grafana:/var/lib/grafana
    ports:
      - 127.0.0.1:3000:3000
    depends_on:
      - influxdb
    restart: unless-stopped

volumes:
  isowatch:
  kafka:
  influxdb:
  grafana:
