// The documents of a building's scenario, as the API gives them.

/** @import {Check} from '../types.js' */

/**
 * @typedef {object} Run
 * @property {'idle' | 'busy' | 'waiting' | 'running' | 'done' | 'failed'} state
 * @property {number} progress
 * @property {Forecast | null} forecast
 * @property {string | null} error
 */

/**
 * @typedef {object} Forecast
 * @property {string[]} properties
 * @property {Monitored | null} monitored
 * @property {SuiteResponse | null} design_earthquake
 * @property {LastShaking | null} last_shaking
 * @property {string[]} notes
 */

/** @typedef {{event: string | null, start: string | null, simulated: boolean}} Source */
/** @typedef {{name: string, peak_displacement_m: number, strength_factor: number, stiffness_factor: number}} Fit */
/** @typedef {Source & {layers: Fit[]}} Monitored */
/** @typedef {{value: number | null, ratio: number | null, records_over_limit: number}} Figure */
/** @typedef {{name: string, where: string, unit: string, limit: number | null, origin: string | null, governing: boolean, figures: Figure[]}} Row */

/**
 * @typedef {object} Suite
 * @property {{scale: number}[]} records
 * @property {number} shortest_period_s
 * @property {number} longest_period_s
 * @property {number | null} extended_from_s
 * @property {boolean} complies
 * @property {boolean} uses_mean
 */

/**
 * @typedef {object} SuiteResponse
 * @property {Suite} suite
 * @property {Row[]} checks
 * @property {{shear_n: number | null, reduction: number | null}[]} base_shears
 * @property {number | null} fixed_base_shear_n
 */

/** @typedef {{model: number | null, measured: number | null, ratio: number | null}} Pair */

/**
 * @typedef {object} ModelComparison
 * @property {string | null} absent
 * @property {'close' | 'poor' | 'unknown'} agreement
 * @property {boolean} one_direction
 * @property {number | null} from_s
 * @property {number | null} to_s
 * @property {number | null} fixed_base_period_s
 * @property {boolean} fixed_base_period_assumed
 * @property {Pair} displacement_m
 * @property {string | null} top_level
 * @property {Pair} top_acceleration_m_s2
 * @property {Pair} base_shear_n
 * @property {number | null} fixed_base_shear_n
 * @property {number | null} shear_reduction
 */

/** @typedef {{properties: string, factor: number, at_least: boolean, name: string, where: string, origin: string}} Margin */
/** @typedef {Source & {pga_m_s2: number | null, measured: Check | null, absent: string | null, model: ModelComparison, margins: Margin[]}} LastShaking */

export {};
