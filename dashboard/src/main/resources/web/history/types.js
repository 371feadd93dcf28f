// The shapes of a building's long-term record; the OpenAPI document describes them in words.

/** @typedef {{name: string, epoch_s: number[], mean: number[], least: number[], most: number[]}} Daily */

/**
 * @typedef {object} Change
 * @property {string} detected_at
 * @property {'step' | 'drift'} kind
 * @property {number} shift
 * @property {number} shift_uncertainty
 * @property {number} stiffness_shift
 * @property {number} latest_shift
 */

/**
 * @typedef {object} ModeStatus
 * @property {string} name
 * @property {string} last_seen
 * @property {string | null} baseline_until
 * @property {number | null} smallest_step
 * @property {{epoch_s: number[], values: number[]}} corrected
 * @property {Change | null} change
 */

/**
 * @typedef {{event: string, start: string} & Record<'peak_displacement_m' | 'stiffness_ratio' | 'effective_damping'
 *   | 'specified_damping' | 'travel_m' | 'residual_offset_m', number | null>} LayerEvent
 */

/** @typedef {{name: 'travel' | 'cycles' | 'energy', value: number, limit: number | null, at_least: boolean}} Total */

/**
 * @typedef {object} BearingLife
 * @property {string} name
 * @property {string | null} since
 * @property {number} events
 * @property {number} estimated_events
 * @property {boolean} at_centre
 * @property {boolean} spent
 * @property {number | null} peak_displacement_m
 * @property {boolean} peak_at_least
 * @property {number | null} peak_shear_strain
 * @property {Total[]} totals travel, then cycles
 */

/** @typedef {{date: string, change: Record<'stiffness_change' | 'damping_change', number | null>}} ChangeSince */

/**
 * @typedef {object} BearingTest
 * @property {string} date
 * @property {string} bearing
 * @property {boolean} simulated
 * @property {{kind: string}[]} remarks
 * @property {{mean: {amplitude_m: number, effective_stiffness_n_m: number, effective_damping: number | null},
 *   previous: ChangeSince | null, first: ChangeSince | null}[]} amplitudes
 */

/**
 * @typedef {object} BearingLog
 * @property {BearingTest[]} tests
 * @property {Record<'date' | 'recorded' | 'name' | 'layer' | 'bearing' | 'notes', string>[]} replacements
 * @property {{name: string, bearings: string[]}[]} layers
 */

/**
 * @typedef {object} LayerLife
 * @property {string} name
 * @property {number} stiffness_tolerance
 * @property {number | null} stiffness_per_year
 * @property {string | null} leaves_tolerance
 * @property {string | null} since
 * @property {Total[]} totals
 * @property {BearingLife[]} bearings
 * @property {LayerEvent[]} events
 */

/**
 * @typedef {object} Inspection
 * @property {string} time
 * @property {string} name
 * @property {'fit' | 'defects' | 'unfinished'} outcome
 * @property {Record<string, string>} checklist
 * @property {{kind: string, where: string, value_m: number}[]} measurements
 * @property {string} notes
 */

/**
 * @typedef {Record<'frequency' | 'damping' | 'temperature' | 'acceleration' | 'disturbances' | 'offset', Daily[]> & {
 *   building: string, simulated: boolean, modes: ModeStatus[], life: LayerLife[], next_inspection: string | null,
 *   creep: {channel: string, change_m: number, m_per_year: number | null}[], notes: string[],
 *   baseline_resets: {time: string, name: string, reason: string}[]}} BuildingHistory
 */

/** @typedef {{mode: string, before_hz: number, after_hz: number, shift: number, temperature_change_c: number | null}} Comparison */

export {};
