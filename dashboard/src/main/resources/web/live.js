// The WebSocket, with a watchdog: a connection that falls silent counts as lost.
import { apiAddress, ApiError, get } from './api.js';
import { state } from './state.js';

/** @import {Message} from './types.js' */

/** The server sends the fleet once a second. */
const SILENCE_MS = 4000;

/** A poor link gets longer to bring its first message, but the page says so meanwhile. */
const OPENING_MS = 20000;
const RETRY_MS = 1000;

/** Asking who is logged in renews the login's cookie. */
const RENEW_MS = 3600000;

/**
 * @typedef {object} Listener
 * @property {(signal: AbortSignal) => Promise<void>} open called after the first fleet, to load the rest
 * @property {(message: Message) => void} onMessage
 * @property {() => void} onLost
 * @property {() => void} onLoginNeeded after which there are no more attempts
 */

/**
 * Listens, and reconnects, until the returned function is called.
 * @param {string | null} building whose readings and spectra are wanted
 * @param {Listener} listener
 * @returns {() => void}
 */
export function listen(building, listener) {
  const address = new URL(apiAddress('live'), location.href.replace(/^http/, 'ws'));
  address.search = building === null ? '' : `building=${building}`;
  let attempt = new AbortController();
  let timer = 0;

  async function connect() {
    attempt = new AbortController();
    const { signal } = attempt;
    let opened = false;

    /** @param {unknown} cause */
    function onLost(cause) {
      if (signal.aborted) {
        return;
      }
      stop();
      if (cause instanceof ApiError && cause.status === 401) {
        listener.onLoginNeeded();
      } else {
        console.warn('Connection lost', cause);
        timer = setTimeout(connect, RETRY_MS);
        listener.onLost();
      }
    }

    /** @param {MessageEvent<string>} event */
    function receive(event) {
      /** @type {Message} */
      const message = JSON.parse(event.data);
      listener.onMessage(message);
      if (message.type === 'fleet') {
        clearTimeout(timer);
        timer = setTimeout(onLost, SILENCE_MS, 'silence');
        if (!opened) {
          opened = true;
          listener.open(signal).catch(onLost);
        }
      }
    }

    timer = setTimeout(() => {
      timer = setTimeout(onLost, OPENING_MS, 'no answer');
      listener.onLost();
    }, SILENCE_MS);
    try {
      // A refused WebSocket does not tell why, so this is asked first.
      state.me = await get('me', signal);
      signal.throwIfAborted();
      const socket = new WebSocket(address);
      const renewal = setInterval(() => get('me', signal).catch(onLost), RENEW_MS);
      signal.addEventListener('abort', () => {
        clearInterval(renewal);
        socket.close();
      });
      socket.addEventListener('message', receive, { signal });
      socket.addEventListener('close', onLost, { signal });
    } catch (failure) {
      onLost(failure);
    }
  }

  function stop() {
    attempt.abort();
    clearTimeout(timer);
  }

  connect();
  return stop;
}
