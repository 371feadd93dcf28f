# The file of 'serve --config' for compose.yaml. Nobody is told of an alert until it has a 'delivery' section.
public_url: http://127.0.0.1:8080
web:
  # Safe only while the port is published on loopback.
  allow_plain_http: true
