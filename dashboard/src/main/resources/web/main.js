// Shows the view that the address names, and rebuilds it whenever the connection returns.
import { alertStore } from './alert-store.js';
import { ApiError, describeFailure, get } from './api.js';
import { byId } from './dom.js';
import { say } from './language.js';
import { listen } from './live.js';
import { throttledRedraw } from './redraw-throttle.js';
import { currentRoute } from './routes.js';
import { drawShell } from './shell/shell.js';
import { siren } from './shell/siren.js';
import { applyMessage, clearState, isLive, state } from './state.js';
import { loginView } from './views/login.js';
import { noteView } from './views/note.js';
import { closeDialog } from './widgets/form.js';

/** @import {Message, View, ViewContext} from './types.js' */

const RETRY_VIEW_MS = 5000;

/** @type {View} */
let view = noteView('');

/** Aborted when the view is replaced. */
let showing = new AbortController();

/** @type {Message[] | null} what came while the next view was loading */
let missed = null;

let stopListening = () => {};

const redraw = throttledRedraw(drawView, drawSurroundings);

/** A view that cannot be drawn must not stay, frozen, as if it were live. */
function drawView() {
  try {
    view.draw?.();
  } catch (failure) {
    console.error(failure);
    show(noteView(say('page.broken')));
  }
}

function drawSurroundings() {
  drawShell(view.title, { restart, redraw });
}

function draw() {
  drawSurroundings();
  drawView();
}

/**
 * @param {View} next
 * @param {AbortController} [lifetime]
 */
function show(next, lifetime = new AbortController()) {
  showing.abort();
  showing = lifetime;
  view = next;
  byId('view').replaceChildren(next.element);
  draw();
}

/**
 * @param {AbortSignal} connection
 * @returns {Promise<[View, AbortController]>} a note with the cause, if the view cannot be had
 */
async function loadView(connection) {
  const { open, id } = currentRoute();
  const lifetime = new AbortController();
  const { signal } = lifetime;

  /** @param {unknown} failure */
  function explained(failure) {
    console.warn('The view failed', failure);
    const lasting = failure instanceof ApiError && [400, 403, 404].includes(failure.status);
    if (!lasting) {
      setTimeout(() => connection.aborted || restart(), RETRY_VIEW_MS);
    }
    return noteView(lasting && failure.status === 404 ? say('page.missing') : describeFailure(failure));
  }

  /** @param {Promise<unknown>} loading */
  function redrawAfter(loading) {
    loading.then(redraw, (failure) => signal.aborted || connection.aborted || show(explained(failure)));
  }

  /** @type {ViewContext['every']} */
  function every(ms, load) {
    const timer = setInterval(() => connection.aborted || redrawAfter(load()), ms);
    signal.addEventListener('abort', () => clearInterval(timer));
  }

  try {
    return [await open({ id, signal, redraw, redrawAfter, every, rebuild: restart }), lifetime];
  } catch (failure) {
    return [explained(failure), lifetime];
  }
}

/** @param {AbortSignal} connection */
async function openPage(connection) {
  /** @type {Message[]} */
  const meanwhile = [];
  missed = meanwhile;
  const [[next, lifetime], channels] = await Promise.all([
    loadView(connection),
    get('channels', connection),
    alertStore.load(connection).then(redraw),
  ]);
  if (connection.aborted) {
    lifetime.abort();
    return;
  }
  applyMessage({ type: 'channels', channels });
  missed = null;
  meanwhile.forEach((message) => next.onMessage?.(message));
  state.connection = 'live';
  show(next, lifetime);
}

function restart() {
  stopListening();
  const { needsReadings, id } = currentRoute();
  stopListening = listen(needsReadings ? id : null, {
    open: openPage,
    onMessage(message) {
      applyMessage(message);
      alertStore.onMessage(message);
      if (missed === null) {
        view.onMessage?.(message);
      } else if (message.type !== 'fleet') {
        missed.push(message);
      }
      redraw();
    },
    onLost() {
      state.connection = 'lost';
      alertStore.onLost();
      draw();
    },
    onLoginNeeded() {
      const wasIn = state.me !== null;
      clearState();
      closeDialog();
      state.connection = 'login';
      show(loginView(wasIn, restart));
      byId('view').querySelector('input')?.focus();
    },
  });
}

function navigate() {
  show(noteView(say('page.loading')));
  restart();
}

window.addEventListener('hashchange', () => {
  navigate();
  byId('view').focus({ preventScroll: true });
  scrollTo(0, 0);
});
siren.onChange = redraw;
// Without the server nothing else would draw the shell, whose sound depends on how long it has been away.
setInterval(() => isLive() || redraw(), 1000);
navigate();
