package org.isowatch.ingest.agent;

import java.util.function.Consumer;
import org.isowatch.ingest.spool.Spool;
import org.isowatch.ingest.spool.SpoolFolder;

/** What an agent's source runners and its uplink share. */
record AgentContext(
    ChannelConverter sensors,
    SpoolFolder folder,
    Spool spool,
    SendQueue sendQueue,
    TroubleRegistry troubles,
    StopSignal signal,
    Consumer<String> notes) {}
