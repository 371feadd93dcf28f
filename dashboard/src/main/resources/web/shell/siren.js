// The alarm's sound. A browser plays nothing until the user has touched the page, so it must be armed.
import { loadPreference, savePreference } from '../preferences.js';
import { isLive, state } from '../state.js';

/** @import {Alert} from '../types.js' */

/** A screen that has been without the server for this long says so aloud. A restart of the server is shorter. */
const OFFLINE_ALARM_MS = 60000;

/** @type {Record<'alarm' | 'offline' | 'armed', [hertz: number, seconds: number][]>} 0 Hz is a rest */
const TUNES = {
  alarm: [
    [880, 0.35],
    [660, 0.35],
    [880, 0.35],
    [660, 0.35],
    [0, 0.3],
  ],
  offline: [
    [330, 0.3],
    [0, 10],
  ],
  armed: [[880, 0.15]],
};

const VOLUME = 0.6;

/** Without a fade each note starts and ends with a click. */
const FADE_S = 0.01;

/**
 * @param {Alert} alert
 * @returns {string} a rise from warning to alarm sounds again
 */
function silenceKeyOf(alert) {
  return `${alert.id} ${alert.level}`;
}

class Siren {
  /** @type {AudioContext | null} */
  #context = null;

  /** @type {AudioBufferSourceNode | null} */
  #source = null;

  /** @type {'alarm' | 'offline' | null} */
  playing = null;

  /** @type {Set<string>} */
  #silenced = new Set();

  /** Called when it becomes armed, or stops being so. */
  onChange = () => {};

  constructor() {
    if (loadPreference('sound') === 'on') {
      // A kiosk may allow sound at once; any other browser does at the first gesture.
      this.#context = this.#newContext();
      for (const gesture of ['click', 'keyup']) {
        window.addEventListener(gesture, () => this.#context?.resume());
      }
    }
  }

  /** Asked of the browser each time, since it may take the sound away again. */
  get armed() {
    return this.#context?.state === 'running';
  }

  /** Must be called in a gesture. */
  async arm() {
    savePreference('sound', 'on');
    this.#context ??= this.#newContext();
    await this.#context.resume();
    this.#play('armed');
  }

  disarm() {
    savePreference('sound', 'off');
    this.#context?.close();
    this.#context = null;
  }

  /** @returns {AudioContext} */
  #newContext() {
    const context = new AudioContext();
    context.onstatechange = () => this.onChange();
    return context;
  }

  /** @param {Alert[]} alerts no longer sound on this screen; any others will */
  silence(alerts) {
    alerts.forEach((alert) => this.#silenced.add(silenceKeyOf(alert)));
  }

  /** @param {Alert[]} unacknowledged */
  soundFor(unacknowledged) {
    const alarm = unacknowledged.some((alert) => !this.#silenced.has(silenceKeyOf(alert)));
    const offline =
      !isLive() && state.lastMessageAt > 0 && Date.now() - state.lastMessageAt > OFFLINE_ALARM_MS;
    const wanted = (this.armed && ((alarm && 'alarm') || (offline && 'offline'))) || null;
    if (wanted !== this.playing) {
      this.#source?.stop();
      this.#source = wanted === null ? null : this.#play(wanted);
      this.playing = wanted;
    }
  }

  /**
   * A looped buffer needs no timers, which a hidden tab would slow down.
   * @param {keyof typeof TUNES} tune
   * @returns {AudioBufferSourceNode | null}
   */
  #play(tune) {
    if (this.#context === null) {
      return null;
    }
    const { sampleRate } = this.#context;
    const samples = TUNES[tune].flatMap(([hertz, seconds]) =>
      Array.from({ length: Math.round(seconds * sampleRate) }, (_, index) => {
        const at = index / sampleRate;
        return (
          VOLUME * Math.min(1, at / FADE_S, (seconds - at) / FADE_S) * Math.sin(2 * Math.PI * hertz * at)
        );
      }),
    );
    const buffer = new AudioBuffer({ length: samples.length, sampleRate });
    buffer.copyToChannel(Float32Array.from(samples), 0);
    const source = new AudioBufferSourceNode(this.#context, { buffer, loop: tune !== 'armed' });
    source.connect(this.#context.destination);
    source.start();
    return source;
  }
}

export const siren = new Siren();
