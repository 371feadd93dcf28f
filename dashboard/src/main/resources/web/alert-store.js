// The latest update of every alert that the page has received, and who acknowledged it.
import { get } from './api.js';

/** @import {Acknowledgement, Alert, Level, Message} from './types.js' */

export const LEVELS_WORST_FIRST = ['alarm', 'warning', 'watch'];

/** How long a closed alert stays in the alarm bar if nobody acknowledges it. */
const CLOSED_SHOWN_MS = 24 * 3600 * 1000;

class AlertStore {
  /** @type {Map<string, Alert>} */
  #alerts = new Map();

  /** @type {Map<string, Acknowledgement>} by alert; one can arrive before its alert does */
  #acknowledgements = new Map();

  /** @type {Map<string, Alert>} by event */
  #worst = new Map();

  /** The server's count of changes, up to which all current alerts have been read. */
  #change = 0;

  /** @param {Alert} alert */
  add(alert) {
    const worst = this.worstOf(alert.event);
    if (alert.event !== null && (worst === undefined || worstFirst(alert, worst) < 0)) {
      this.#worst.set(alert.event, alert);
    }
    if (alert.update >= (this.#alerts.get(alert.id)?.update ?? 0)) {
      this.#alerts.set(alert.id, alert);
    }
    if (alert.acknowledgement) {
      this.#acknowledge(alert.id, alert.acknowledgement);
    }
  }

  /**
   * @param {string} alert
   * @param {Acknowledgement} given replaces only one of a lower level
   */
  #acknowledge(alert, given) {
    const held = this.#acknowledgements.get(alert);
    if (held === undefined || !covers(held, given.level)) {
      this.#acknowledgements.set(alert, given);
    }
  }

  /** @param {Message} message */
  onMessage(message) {
    if (message.type === 'alert') {
      this.add(message.alert);
    } else if (message.type === 'acknowledgement') {
      this.#acknowledge(message.acknowledgement.alert, message.acknowledgement);
    }
  }

  /**
   * Reads the alerts that can still need an acknowledgement, and have changed since the last time.
   * @param {AbortSignal} signal
   */
  async load(signal) {
    this.#forgetOld();
    /** @type {{alerts: Alert[], change: number}} */
    const current = await get(`current-alerts?drills=true&after=${this.#change}`, signal);
    signal.throwIfAborted();
    current.alerts.forEach((alert) => this.add(alert));
    this.#change = current.change;
  }

  /** The server that answers next may have another catalogue, so the next load reads all. */
  onLost() {
    this.#change = 0;
  }

  /** A view that lists an old alert adds it again. */
  #forgetOld() {
    for (const alert of this.#alerts.values()) {
      if (alert.state === 'closed' && !isRecent(alert)) {
        this.#alerts.delete(alert.id);
        this.#acknowledgements.delete(alert.id);
      }
    }
  }

  /**
   * @param {Alert} alert
   * @returns {Alert}
   */
  latest(alert) {
    return this.#alerts.get(alert.id) ?? alert;
  }

  /**
   * @param {Alert} alert
   * @returns {Acknowledgement | undefined} none once it has risen above the level that was acknowledged
   */
  acknowledgementOf(alert) {
    const held = this.#acknowledgements.get(alert.id);
    return held && covers(held, alert.level) ? held : undefined;
  }

  /**
   * @param {string | null} event
   * @returns {Alert | undefined}
   */
  worstOf(event) {
    return this.#worst.get(event ?? '');
  }

  /** @returns {Alert[]} warnings and alarms that nobody has acknowledged, the worst first */
  unacknowledged() {
    return [...this.#alerts.values()]
      .filter((alert) => alert.kind === 'structural' && alert.level !== 'watch')
      .filter((alert) => !this.acknowledgementOf(alert) && (alert.state === 'open' || isRecent(alert)))
      .sort(worstFirst);
  }

  /**
   * @param {Alert} alert
   * @returns {Alert[]} it, and the other unacknowledged alerts of its event
   */
  withOthersOfEvent(alert) {
    const others = [...this.#alerts.values()].filter(
      (other) => alert.event !== null && other.event === alert.event && other.id !== alert.id,
    );
    return [this.latest(alert), ...others.filter((other) => !this.acknowledgementOf(other)).sort(worstFirst)];
  }

  clear() {
    this.#change = 0;
    this.#alerts.clear();
    this.#worst.clear();
    this.#acknowledgements.clear();
  }
}

/**
 * @param {Alert} alert
 * @returns {boolean}
 */
function isRecent(alert) {
  return Date.now() - Date.parse(alert.updated_at) < CLOSED_SHOWN_MS;
}

/**
 * @param {Alert} one
 * @param {Alert} other
 * @returns {number}
 */
function worstFirst(one, other) {
  return (
    LEVELS_WORST_FIRST.indexOf(one.level) - LEVELS_WORST_FIRST.indexOf(other.level) ||
    (other.peak?.ratio ?? 0) - (one.peak?.ratio ?? 0)
  );
}

/**
 * @param {Acknowledgement} acknowledgement
 * @param {Level} level
 * @returns {boolean}
 */
function covers(acknowledgement, level) {
  return LEVELS_WORST_FIRST.indexOf(acknowledgement.level) <= LEVELS_WORST_FIRST.indexOf(level);
}

export const alertStore = new AlertStore();
