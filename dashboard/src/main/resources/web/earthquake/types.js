// What the API says of earthquakes.

/** @import {Check, EventSummary, Status} from '../types.js' */

/** @typedef {{latitude: number, longitude: number}} Coordinates */

/**
 * @typedef {object} Origin
 * @property {string} time
 * @property {Coordinates} epicentre
 * @property {number | null} depth_m
 * @property {number | null} magnitude
 * @property {string | null} magnitude_type
 * @property {string | null} region
 * @property {string | null} agency
 */

/**
 * What a silent building may have gone through, by what its neighbours recorded.
 * @typedef {object} ShakingEstimate
 * @property {string} earthquake
 * @property {string} silent_since
 * @property {number | null} pga_m_s2
 * @property {boolean} strong
 */

/**
 * @typedef {object} ShakenBuilding
 * @property {string} id
 * @property {string} name
 * @property {string | null} location
 * @property {string} timezone
 * @property {Coordinates | null} coordinates
 * @property {Status} outcome in this earthquake
 * @property {Status | null} status now
 * @property {EventSummary | null} event
 * @property {Check | null} worst_check
 * @property {number | null} pga_m_s2
 * @property {ShakingEstimate | null} estimate
 * @property {number | null} distance_m
 * @property {'undecided' | 'not-needed' | 'due' | 'unfinished' | 'defects' | 'fit'} inspection
 * @property {string | null} inspected_at
 */

/**
 * @typedef {object} Earthquake
 * @property {string} id
 * @property {string} start
 * @property {boolean} simulated
 * @property {Origin | null} origin
 * @property {ShakenBuilding[]} buildings the most pressing first
 */

/**
 * @typedef {object} EarthquakeBrief
 * @property {string} id
 * @property {string} start
 * @property {string} timezone
 * @property {boolean} simulated
 * @property {Origin | null} origin
 * @property {Status} worst
 * @property {number} building_count
 * @property {number} silent_count
 * @property {number | null} pga_m_s2
 */

export {};
