// The WebSocket, with a watchdog: a connection that falls silent counts as lost.

/** @import {Message} from './types.js' */

/** The server sends the fleet once a second. */
const SILENCE_MS = 4000;
const RETRY_MS = 1000;

/**
 * @typedef {object} Listener
 * @property {(signal: AbortSignal) => Promise<void>} open loads the present state; messages wait for it
 * @property {(message: Message) => void | Promise<void>} hear
 * @property {() => void} lose
 */

/**
 * Listens, and reconnects, until the returned function is called.
 * @param {string | null} building whose readings and spectra are wanted
 * @param {Listener} listener
 * @returns {() => void}
 */
export function listen(building, listener) {
  const address = new URL('/api/v1/live', location.href.replace(/^http/, 'ws'));
  address.search = building === null ? '' : `building=${building}`;
  let attempt = new AbortController();
  let timer = 0;

  function connect() {
    attempt = new AbortController();
    const { signal } = attempt;
    const socket = new WebSocket(address);
    let ready = Promise.resolve();

    /** @param {unknown} [cause] */
    function lose(cause) {
      if (!signal.aborted) {
        console.warn('Connection lost', cause);
        stop();
        listener.lose();
        timer = setTimeout(connect, RETRY_MS);
      }
    }

    function expectMore() {
      clearTimeout(timer);
      timer = setTimeout(lose, SILENCE_MS, 'silence');
    }

    /** @param {MessageEvent<string>} event */
    function receive(event) {
      expectMore();
      ready = ready
        .then(() => (signal.aborted ? undefined : listener.hear(JSON.parse(event.data))))
        .catch(lose);
    }

    signal.addEventListener('abort', () => socket.close());
    socket.addEventListener('open', () => (ready = listener.open(signal).catch(lose)), { signal });
    socket.addEventListener('message', receive, { signal });
    socket.addEventListener('close', lose, { signal });
    expectMore();
  }

  function stop() {
    attempt.abort();
    clearTimeout(timer);
  }

  connect();
  return stop;
}
