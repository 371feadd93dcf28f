// What every page knows: who is looking, whether the server is there, and the fleet.
import { alertStore } from './alert-store.js';

/** @import {DeliveryChannels, Me, Message, Notice, Summary} from './types.js' */

const ROLES = ['viewer', 'operator', 'admin'];

export const state = {
  /** @type {Me | null} */
  me: null,

  /** @type {'opening' | 'live' | 'lost' | 'login'} */
  connection: 'opening',

  /** When the server was last heard, in ms on the browser's clock; 0 if never. */
  lastMessageAt: 0,

  /** @type {Map<string, Summary>} the worst first */
  fleet: new Map(),

  /** @type {string[]} of the service itself */
  problems: [],

  /** @type {Notice[]} */
  notices: [],

  /** @type {DeliveryChannels | null} */
  deliveryChannels: null,

  /** When delivery last showed a sign of life, in ms on the browser's clock. */
  lastDeliveryReportAt: 0,
};

/** @param {Message} message */
export function applyMessage(message) {
  state.lastMessageAt = Date.now();
  if (message.type === 'fleet') {
    state.fleet = new Map(message.fleet.map((building) => [building.id, building]));
  } else if (message.type === 'problems') {
    state.problems = message.problems;
  } else if (message.type === 'notices') {
    state.notices = message.notices;
  } else if (message.type === 'channels') {
    if (message.channels.as_of !== state.deliveryChannels?.as_of) {
      state.lastDeliveryReportAt = Date.now();
    }
    state.deliveryChannels = message.channels;
  }
}

/** Leaves nothing of one user's buildings for the next to see. */
export function clearState() {
  Object.assign(state, { me: null, fleet: new Map(), problems: [], notices: [], deliveryChannels: null });
  alertStore.clear();
}

/** @returns {boolean} */
export function isLive() {
  return state.connection === 'live';
}

/**
 * Only decides what is offered; the server decides what is allowed.
 * @param {Me['role']} role
 * @returns {boolean}
 */
export function mayActAs(role) {
  return state.me !== null && ROLES.indexOf(state.me.role) >= ROLES.indexOf(role);
}

/**
 * @param {string} building
 * @returns {string}
 */
export function nameOf(building) {
  return state.fleet.get(building)?.name ?? building;
}

/**
 * @param {string} building
 * @returns {string | undefined}
 */
export function zoneOf(building) {
  return state.fleet.get(building)?.timezone;
}
