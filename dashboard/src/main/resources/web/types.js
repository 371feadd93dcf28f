// The shapes of the API's documents; openapi.json describes them in words.

/** @typedef {'none' | 'watch' | 'warning' | 'alarm'} Level */
/** @typedef {'ok' | 'unknown' | 'inspect' | 'urgent'} Verdict */
/**
 * @typedef {Exclude<Level, 'none'> | Verdict | 'no-data' | 'shaking' | 'assessing' | 'sensor-fault'} Status
 */
/** @typedef {(number | null)[]} Series */

/**
 * @typedef {object} Check
 * @property {string} name
 * @property {string} where
 * @property {number | null} value
 * @property {number} limit
 * @property {number | null} ratio
 * @property {string} unit
 * @property {Level} level
 * @property {boolean} at_least
 */

/**
 * @typedef {object} EventSummary
 * @property {string} id
 * @property {string} building
 * @property {string} start
 * @property {string | null} end
 * @property {boolean} simulated
 * @property {Verdict | null} verdict
 * @property {number} revision
 * @property {boolean} late
 * @property {boolean} awaiting_assessment
 * @property {Check | null} worst_check
 */

/**
 * @typedef {object} Assessment
 * @property {Verdict} verdict
 * @property {string[]} reasons
 * @property {Check[]} checks
 * @property {string[]} not_monitored
 */

/**
 * @typedef {object} Summary
 * @property {string} id
 * @property {string} name
 * @property {string | null} location
 * @property {Status} status
 * @property {boolean} data_is_fresh
 * @property {string | null} last_heard
 * @property {number | null} clock_offset_s
 * @property {boolean} simulated
 * @property {{channel: string, kind: string}[]} sensor_faults
 * @property {EventSummary | null} event
 * @property {Check | null} worst_check
 */

/**
 * @typedef {object} LayerLimits
 * @property {string} name
 * @property {number} design_displacement_m
 * @property {number} total_design_displacement_m
 * @property {number} capacity_m
 * @property {number | null} moat_clearance_m
 */

/** @typedef {{period_s: number[], psa_m_s2: number[]}} DesignSpectrum */

/**
 * @typedef {Summary & {timezone: string, isolation: LayerLimits[],
 *   design_spectrum: DesignSpectrum | null, reading: Reading | null, agents: Agent[], now: string}} Building
 */

/**
 * @typedef {object} Agent
 * @property {string} agent
 * @property {string} time
 * @property {number} spool_bytes
 * @property {number} spool_limit_bytes
 * @property {number} backlog_bytes
 * @property {{name: string, connected: boolean, delay_s: number | null, records: number, skipped: number}[]} sources
 */

/**
 * @typedef {object} Reading
 * @property {string} time
 * @property {{id: string, start: string, ended: boolean} | null} event
 * @property {Check[]} checks
 * @property {{x_m: Series, y_m: Series}[]} isolation
 * @property {{id: string, x_m_s2: Series, y_m_s2: Series}[]} levels
 * @property {number[]} series_age_ms
 */

/**
 * @typedef {object} ChannelSpectra
 * @property {string} id
 * @property {string} level
 * @property {Record<'period_s' | 'psa_m_s2' | 'sd_m' | 'input_energy_j_kg' | 'work_m' | 'power_m_s', number[]>} response
 * @property {{frequency_hz: number[], psd_m2_s3: number[]}} psd
 */

/** @typedef {{event: string, channels: ChannelSpectra[]}} Spectra */

/**
 * @typedef {object} Alert
 * @property {string} id
 * @property {string} building
 * @property {string} kind
 * @property {Exclude<Level, 'none'>} level
 * @property {'open' | 'closed'} state
 * @property {number} update
 * @property {string} message
 * @property {string} raised_at
 * @property {boolean} late
 * @property {boolean} simulated
 */

/**
 * @typedef {{type: 'fleet', fleet: Summary[]} | {type: 'problems', problems: string[]}
 *   | {type: 'reading', reading: Reading} | {type: 'agent', agent: Agent}
 *   | {type: 'spectra', spectra: Spectra} | {type: 'alert', alert: Alert}
 *   | {type: 'event', event: EventSummary}} Message
 */

/**
 * A page. It is made anew for each connection, and so never shows what it may have missed.
 * @typedef {object} View
 * @property {HTMLElement} element
 * @property {(message: Message) => void | Promise<void>} hear
 * @property {() => void} loseConnection
 * @property {() => void} close
 */

export {};
