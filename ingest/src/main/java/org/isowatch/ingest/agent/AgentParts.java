package org.isowatch.ingest.agent;

import java.util.function.Consumer;
import org.isowatch.ingest.spool.Spool;
import org.isowatch.ingest.spool.SpoolFolder;

/** What an agent's feeds and its uplink share. */
record AgentParts(
    SensorChannels sensors,
    SpoolFolder folder,
    Spool spool,
    Outbox outbox,
    Troubles troubles,
    StopSignal signal,
    Consumer<String> notes) {}
