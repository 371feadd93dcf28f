// The shapes of the API's documents; the OpenAPI document describes them in words.

/** @typedef {'none' | 'watch' | 'warning' | 'alarm'} Level */
/** @typedef {'ok' | 'unknown' | 'inspect' | 'urgent'} Verdict */
/**
 * @typedef {Exclude<Level, 'none'> | Verdict | 'no-data' | 'shaking' | 'assessing' | 'ageing' | 'sensor-fault' | 'standby'} Status
 */
/** @typedef {(number | null)[]} Series */
/** @typedef {{channel: string, kind: string}} SensorFault */

/**
 * @typedef {object} Me
 * @property {string | null} name
 * @property {'viewer' | 'operator' | 'admin'} role
 * @property {string[] | null} buildings null for all
 */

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
 * @property {Origin} [origin] of the limit; missing in what 0.1.0 stored
 * @property {string} [bearing] that reached the value
 * @property {boolean} [at_centre] the layer's centre stands in for a bearing or a corner
 */

/** @typedef {'designer' | 'code' | 'assumed'} Origin */

/**
 * @typedef {object} EventSummary
 * @property {string} id
 * @property {string} building
 * @property {string} start
 * @property {string | null} end
 * @property {boolean} simulated
 * @property {boolean} drill
 * @property {Verdict | null} verdict
 * @property {Level} live_level
 * @property {number} revision
 * @property {boolean} late
 * @property {boolean} awaiting_assessment
 * @property {{time: string, name: string, reason: string} | null} no_earthquake
 * @property {Check | null} worst_check
 */

/** @typedef {Record<'reasons' | 'not_monitored' | 'processing', string[]> & {assumption?: string}} Narrative */

/** @typedef {Record<'period_s' | 'psa_m_s2' | 'sd_m' | 'input_energy_j_kg' | 'work_m' | 'power_m_s', number[]>} ResponseSpectrum */

/** @typedef {Record<'value' | 'limit' | 'ratio', number | null> & {origin: Origin | null}} BearingFigure */

/**
 * @typedef {{name: string, position_m: {x: number, y: number}, worst_ratio: number | null}
 *   & Record<'position_known' | 'at_centre' | 'at_least' | 'loads_at_least', boolean>
 *   & Record<'displacement_m' | 'shear_strain' | 'least_overlap' | `${'least' | 'greatest'}_axial_load_n`,
 *   BearingFigure>} BearingResult
 */

/**
 * @typedef {Record<'lower_bound' | 'upper_bound', number | null> & Record<'least' | 'greatest', number>
 *   & Record<'least_origin' | 'greatest_origin', Origin>} PropertyRange
 */

/**
 * @typedef {{name: string, source: 'integrated' | 'measured' | 'none', impact: boolean | null, jammed: boolean | null,
 *   uplift?: boolean | null, bearings?: BearingResult[], impacts?: {time_s: number, side: string, azimuth_deg: number}[],
 *   stiffness_ratio_range?: PropertyRange | null, effective_damping_range?: PropertyRange | null,
 *   loops: {time_s: number[]} & Record<'x_m' | 'y_m' | 'shear_x_m_s2' | 'shear_y_m_s2', Series>}
 *   & Record<`peak_${'' | 'corner_' | 'moat_'}displacement${'' | '_uncertainty'}_m` | 'peak_twist_rad'
 *   | `${'effective' | 'specified'}_${'period_s' | 'damping'}` | 'stiffness_ratio' | 'travel_m' | 'cycles'
 *   | 'dissipated_energy_j' | 'dissipated_energy_j_kg' | 'residual_offset_m', number | null>} LayerResult
 */

/** @typedef {{direction: string, period_s: number[], psa_m_s2: Series, history_step_s: number, history_m_s2: Series}} LevelComponent */

/**
 * Here, as in a layer and a level, an assessment stored by 0.1.0 lacks the optional keys.
 * @typedef {object} DriftResult
 * @property {string} from
 * @property {string} to
 * @property {number | null} peak_ratio
 * @property {number | null} [peak_ratio_uncertainty]
 * @property {number | null} [worst_storey_ratio]
 * @property {boolean | null} [elastic]
 */

/**
 * @typedef {object} LevelResult
 * @property {string} id
 * @property {number} elevation_m
 * @property {number | null} peak_acceleration_m_s2
 * @property {LevelComponent[]} components horizontal
 * @property {number | null} [peak_vertical_acceleration_m_s2]
 * @property {LevelComponent | null} [vertical]
 */

/**
 * @typedef {{direction: string, spectrum: ResponseSpectrum, fourier: {frequency_hz: number[], amplitude_m_s: number[]}}
 *   & Record<'pga_m_s2' | 'pgv_m_s' | 'arias_m_s' | 'cav_m_s' | 'duration_5_95_s', number | null>} GroundComponent
 */

/**
 * @typedef {{level: string, components: GroundComponent[], design_psa_m_s2: Series}
 *   & Record<'pga_m_s2' | 'pgv_m_s' | 'estimated_msk64' | 'spectrum_over_design'
 *   | 'spectrum_over_design_at_isolation_period' | 'superstructure_over_ground', number | null>} GroundResult
 */

/**
 * @typedef {Narrative & {building: string, start: string | null, duration_s: number | null, simulated: boolean,
 *   verdict: Verdict, checks: Check[], sensor_faults: SensorFault[], isolation: LayerResult[], levels: LevelResult[],
 *   drifts: DriftResult[], tilt?: {from: string, angle_rad: number, azimuth_deg: number} | null,
 *   storey_shears: {level: string, peak_n: number | null}[], ground: GroundResult | null,
 *   model?: import('./scenario/types.js').ModelComparison | null,
 *   frequencies?: import('./history/types.js').Comparison[],
 *   translations?: Record<string, Narrative>}} Assessment
 */

/**
 * @typedef {object} Summary
 * @property {string} id
 * @property {string} name
 * @property {string | null} location
 * @property {string} timezone
 * @property {{latitude: number, longitude: number} | null} coordinates
 * @property {Status} status
 * @property {boolean} data_is_fresh
 * @property {boolean} triggered_only
 * @property {string | null} last_heard
 * @property {number | null} clock_offset_s
 * @property {number | null} delay_s
 * @property {boolean} simulated
 * @property {SensorFault[]} sensor_faults
 * @property {EventSummary | null} event
 * @property {Check | null} worst_check
 * @property {{event: string, status: Status, worst_check: Check | null} | null} drill
 */

/**
 * @typedef {object} LayerLimits
 * @property {string} name
 * @property {string} below
 * @property {string} above
 * @property {number} design_displacement_m
 * @property {number} capacity_m
 * @property {number | null} moat_clearance_m
 */

/** @typedef {{period_s: number[], psa_m_s2: Series}} DesignSpectrum */
/** @typedef {{id: string, elevation_m: number}} Storey */

/**
 * @typedef {object} Sensor
 * @property {string} channel
 * @property {string} level
 * @property {number} x_m
 * @property {number} y_m
 * @property {number | null} azimuth
 * @property {string} kind
 * @property {boolean} triggered
 */

/**
 * @typedef {Summary & {isolation: LayerLimits[], plan: {x_m: number, y_m: number}, levels: Storey[],
 *   sensors: Sensor[], limits: Check[], design_spectrum: DesignSpectrum | null, reading: Reading | null,
 *   agents: Agent[], now: string}} Building
 */

/** @typedef {Record<'last_day' | 'last_30_days', number | null>} Shares */

/**
 * @typedef {Shares & {hours: {start: string, share: number | null}[], channels: (Shares & {channel: string, mended: Mended})[]}} Availability
 * @typedef {{last_day: Record<string, number>, last_30_days: Record<string, number>}} Mended
 */

/**
 * @typedef {object} Agent
 * @property {string} agent
 * @property {string} time
 * @property {number} spool_bytes
 * @property {number} spool_limit_bytes
 * @property {number} backlog_bytes
 * @property {{name: string, connected: boolean, delay_s: number | null, records: number, skipped: number}[]} sources
 * @property {{kind: string, detail: string}[]} troubles
 */

/**
 * @typedef {object} Reading
 * @property {string} time
 * @property {{id: string, start: string, ended: boolean} | null} event
 * @property {Check[]} checks
 * @property {Check[]} [withdrawn] warnings of this event that were taken back
 * @property {{x_m: Series, y_m: Series}[]} isolation
 * @property {{id: string, acceleration_m_s2: number | null, x_m_s2: Series, y_m_s2: Series}[]} levels
 * @property {number[]} series_age_ms
 */

/**
 * @typedef {object} ChannelSpectra
 * @property {string} id
 * @property {string} level
 * @property {ResponseSpectrum} response
 * @property {{frequency_hz: number[], psd_m2_s3: number[]}} [psd]
 * @property {GroundComponent['fourier']} [fourier]
 */

/** @typedef {{event: string, channels: ChannelSpectra[]}} Spectra */

/** @typedef {{name: string, note: string | null, time: string, level: Level}} Acknowledgement */

/**
 * @typedef {object} Alert
 * @property {string} id
 * @property {string} building
 * @property {string} kind
 * @property {string} check
 * @property {boolean} clearable
 * @property {string | null} event
 * @property {Exclude<Level, 'none'>} level
 * @property {'open' | 'closed'} state
 * @property {number} update
 * @property {string} message
 * @property {Record<string, string>} [translations]
 * @property {Check | null} peak
 * @property {string} raised_at
 * @property {string} updated_at
 * @property {boolean} late
 * @property {boolean} simulated
 * @property {boolean} drill
 * @property {boolean} replay
 * @property {Acknowledgement | null} [acknowledgement]
 */

/**
 * @typedef {object} Delivery
 * @property {string} recipient
 * @property {string} channel
 * @property {number} update
 * @property {boolean} escalation
 * @property {'pending' | 'sent' | 'failed' | 'merged' | 'muted'} state
 * @property {number} attempts
 * @property {string} time
 * @property {string | null} error
 */

/**
 * @typedef {object} DeliveryChannels
 * @property {{name: string, kind: string, working: boolean | null, waiting: number, last_success: string | null, error: string | null}[]} channels
 * @property {{name: string, channel: string}[]} recipients
 * @property {string | null} as_of
 */

/** @typedef {Record<'id' | 'building' | 'from' | 'until' | 'name' | 'reason', string>} Maintenance */
/** @typedef {{building: string | null, text: string}} Notice */

/**
 * @typedef {{type: 'fleet', fleet: Summary[]} | {type: 'problems', problems: string[]}
 *   | {type: 'notices', notices: Notice[]} | {type: 'channels', channels: DeliveryChannels}
 *   | {type: 'reading', reading: Reading} | {type: 'drill', drill: Reading} | {type: 'agent', agent: Agent}
 *   | {type: 'spectra', spectra: Spectra} | {type: 'alert', alert: Alert} | {type: 'event', event: EventSummary}
 *   | {type: 'acknowledgement', acknowledgement: Acknowledgement & {alert: string}}
 *   | {type: 'delivery', delivery: Delivery & {alert: string}}} Message
 */

/**
 * What a view is given.
 * @typedef {object} ViewContext
 * @property {string} id from the address, or empty
 * @property {AbortSignal} signal aborted when the view is replaced
 * @property {() => void} redraw
 * @property {() => void} rebuild makes the view anew
 * @property {(ms: number, load: () => Promise<unknown>) => void} every loads and redraws at intervals, for what is not pushed
 * @property {(loading: Promise<unknown>) => void} redrawAfter redraws once it is done, or replaces the view if it fails
 */

/**
 * A page. It is made anew for each connection, and so never shows what it may have missed.
 * @typedef {object} View
 * @property {string} title
 * @property {HTMLElement} element
 * @property {(message: Message) => void} [onMessage]
 * @property {() => void} [draw] called after every message, at most once a frame
 */

export {};
