# Example rules for a scrape job named isowatch. They watch the service itself, not the buildings.
groups:
  - name: isowatch
    rules:
      - alert: IsowatchDown
        expr: up{job="isowatch"} == 0 or absent(up{job="isowatch"})
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: isowatch {{ $labels.instance }} does not answer. Its buildings may be unwatched.

      - alert: IsowatchProblem
        expr: isowatch_problems > 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: A part of isowatch {{ $labels.instance }} is not working. Its log says which.

      - alert: IsowatchLivePathBehind
        expr: isowatch_lag_seconds{role=~"monitor|alerts|delivery"} > 2
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: Alerts would be late, as the {{ $labels.role }} handler is {{ $value | humanizeDuration }} behind.

      - alert: IsowatchArchiveBehind
        expr: isowatch_lag_seconds{role="archive"} > 600
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: The archive is {{ $value | humanizeDuration }} behind. The topics keep frames for two days.

      - alert: IsowatchAlertsSlow
        expr: histogram_quantile(0.99, rate(isowatch_alert_latency_seconds_bucket[10m])) > 0.5
        labels: {severity: warning}
        annotations:
          summary: The slowest alerts took {{ $value | humanizeDuration }} from their frames' arrival.

      - alert: IsowatchAssessmentsWaiting
        expr: isowatch_assessments_waiting > 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $value }} events wait for their assessment."

      - alert: IsowatchChannelFailing
        expr: isowatch_channel_failing == 1
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: Messages do not get through {{ $labels.channel }}.

      - alert: IsowatchOutboxNotEmptying
        expr: isowatch_outbox_waiting > 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $value }} messages wait for {{ $labels.channel }}."

      - alert: IsowatchDiskFilling
        expr: predict_linear(isowatch_disk_free_bytes[1d], 14 * 86400) < isowatch_disk_floor_bytes
        for: 6h
        labels: {severity: warning}
        annotations:
          summary: The disk of {{ $labels.instance }} will be full within two weeks.

      - alert: IsowatchDiskFull
        expr: isowatch_disk_free_bytes < isowatch_disk_floor_bytes
        labels: {severity: critical}
        annotations:
          summary: The disk of {{ $labels.instance }} is full, and the archive waits.

      - alert: IsowatchArchiveDamaged
        expr: isowatch_archive_damaged_files > 0
        labels: {severity: warning}
        annotations:
          summary: "{{ $value }} files of the archive are damaged. The log names them."
