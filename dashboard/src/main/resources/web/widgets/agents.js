// The building's edge agents: each source with its delay, and what waits in each spool.
import { element, table } from '../dom.js';
import { time } from '../format.js';

/** @import {Agent} from '../types.js' */

/** Three missed reports. */
const SILENT_AFTER_MS = 15000;

/**
 * @param {number} bytes
 * @returns {string}
 */
function megabytes(bytes) {
  return `${(bytes / 1e6).toFixed(1)}\u00a0MB`;
}

/**
 * @param {Agent} agent
 * @param {string} timeZone
 * @param {number} now on the server's clock, in ms
 * @returns {HTMLElement}
 */
function describe(agent, timeZone, now) {
  const name = element('h3', '', agent.agent);
  if (now - Date.parse(agent.time) > SILENT_AFTER_MS) {
    return element('div', '', name, element('p', '', '✕ Silent since ', time(agent.time, timeZone)));
  }
  const rows = agent.sources.map((source) => [
    source.name,
    source.connected ? 'Connected' : element('strong', '', '✕ Not connected'),
    source.delay_s === null ? 'unknown' : `${source.delay_s.toFixed(1)}\u00a0s`,
    `${source.records} taken, ${source.skipped} skipped`,
  ]);
  const spool = `Spool: ${megabytes(agent.spool_bytes)} of ${megabytes(agent.spool_limit_bytes)}; ${megabytes(agent.backlog_bytes)} not yet sent.`;
  return element(
    'div',
    '',
    name,
    table(['Source', 'State', 'Delay', 'Records'], rows),
    element('p', 'quiet', spool),
  );
}

/**
 * @param {Agent[]} agents
 * @param {string} timeZone
 * @param {number} now on the server's clock, in ms
 * @returns {HTMLElement}
 */
export function agentList(agents, timeZone, now) {
  return element(
    'div',
    'agents',
    element('h2', '', 'Station'),
    ...agents.map((agent) => describe(agent, timeZone, now)),
  );
}
