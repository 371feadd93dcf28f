# Built in the unpacked release: docker build -f docker/Dockerfile -t isowatch .
# This file has not been tried with a container engine.
FROM eclipse-temurin:17-jre

RUN useradd --system --uid 10001 --home-dir /var/lib/isowatch isowatch \
  && install -d -o isowatch -m 0700 /var/lib/isowatch
COPY bin /opt/isowatch/bin
COPY lib /opt/isowatch/lib

USER isowatch
VOLUME /var/lib/isowatch
EXPOSE 8080 9094
ENTRYPOINT ["/opt/isowatch/bin/isowatch"]
CMD ["serve", "--building", "/etc/isowatch/buildings", "--config", "/etc/isowatch/service.yaml", "--data", "/var/lib/isowatch", "--host", "0.0.0.0"]
