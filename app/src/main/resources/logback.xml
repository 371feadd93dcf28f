<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>%date{"yyyy-MM-dd'T'HH:mm:ss.SSSX", UTC} %-5level %logger{0}: %message%n</pattern>
    </encoder>
  </appender>
  <!-- Kafka warns of every retry; isowatch says in its own words when it is waiting. -->
  <logger name="org.apache.kafka" level="${ISOWATCH_KAFKA_LOG:-ERROR}"/>
  <logger name="kafka" level="${ISOWATCH_KAFKA_LOG:-ERROR}"/>
  <logger name="state.change.logger" level="${ISOWATCH_KAFKA_LOG:-ERROR}"/>
  <logger name="LogFutureTimestampLogger" level="${ISOWATCH_KAFKA_LOG:-ERROR}"/>
  <!-- These repeat each refusal of a login, which isowatch reports once. -->
  <logger name="org.apache.kafka.clients.NetworkClient" level="${ISOWATCH_KAFKA_LOG:-OFF}"/>
  <logger name="org.apache.kafka.clients.Metadata" level="${ISOWATCH_KAFKA_LOG:-OFF}"/>
  <!-- On a busy machine these log as errors what the broker just retries: a heartbeat that is 250 ms late, and a
       request that comes before its own controller is ready. -->
  <logger name="kafka.server.ControllerApis" level="${ISOWATCH_KAFKA_LOG:-OFF}"/>
  <logger name="org.apache.kafka.controller.ReplicationControlManager" level="${ISOWATCH_KAFKA_LOG:-OFF}"/>
  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
