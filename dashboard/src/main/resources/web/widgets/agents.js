// The building's edge agents: each source with its delay, and what waits in each spool.
import { div, element } from '../dom.js';
import { quantity, timeText } from '../format.js';
import { say, sayEach, term } from '../language.js';
import { health } from './badge.js';
import { remark, table } from './layout.js';

/** @import {Agent} from '../types.js' */

/** Three missed reports. */
const SILENT_AFTER_MS = 15000;

/**
 * @param {Agent} agent
 * @param {string} timeZone
 * @param {number} now on the server's clock, in ms
 * @returns {HTMLElement}
 */
export function agentReport(agent, timeZone, now) {
  const name = element('h3', '', agent.agent);
  if (now - Date.parse(agent.time) > SILENT_AFTER_MS) {
    return div(name, health(false, say('agent.silent', timeText(agent.time, timeZone))));
  }
  const rows = agent.sources.map((source) => [
    source.name,
    health(source.connected, say(source.connected ? 'agent.connected' : 'agent.disconnected')),
    quantity(source.delay_s, 's'),
    say('agent.counts', source.records, source.skipped),
  ]);
  const spool = [agent.spool_bytes, agent.spool_limit_bytes, agent.backlog_bytes].map((bytes) =>
    quantity(bytes, 'B'),
  );
  return div(
    name,
    ...agent.troubles.map((trouble) =>
      element('p', '', health(false, term('trouble', trouble.kind)), ` ${trouble.detail}`),
    ),
    table('cards labelled', sayEach('agent.source', 'column.state', 'station.delay', 'agent.records'), rows),
    remark(say('agent.spool', ...spool)),
  );
}
