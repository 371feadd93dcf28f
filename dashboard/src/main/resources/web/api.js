// Requests to the API.
import { say } from './language.js';

const TIMEOUT_MS = 15000;

/** An answer other than success. */
export class ApiError extends Error {
  /**
   * @param {Response} response
   * @param {string} cause in the server's words
   */
  constructor(response, cause) {
    super(cause);
    this.status = response.status;
    this.retryAfter = response.headers.get('Retry-After');
  }
}

/**
 * @param {string} path after /api/v1/
 * @returns {string}
 */
export function apiAddress(path) {
  return `/api/v1/${path}`;
}

/**
 * @param {Response} response
 * @returns {Promise<any>}
 */
async function contentOf(response) {
  if (!response.ok) {
    const answer = await response.json().catch(() => ({}));
    throw new ApiError(response, answer.error ?? `HTTP ${response.status}`);
  }
  const text = await response.text();
  return text === '' ? null : JSON.parse(text);
}

/**
 * Fetches a document that must exist.
 * @param {string} path after /api/v1/
 * @param {AbortSignal} signal
 * @returns {Promise<any>}
 */
export async function get(path, signal) {
  const limited = AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT_MS)]);
  return contentOf(await fetch(apiAddress(path), { signal: limited }));
}

/**
 * @param {string} path after /api/v1/
 * @param {AbortSignal} signal
 * @returns {Promise<any>} null if there is no such thing, or not yet
 */
export async function getIfAny(path, signal) {
  try {
    return await get(path, signal);
  } catch (failure) {
    if (failure instanceof ApiError && failure.status === 404) {
      return null;
    }
    throw failure;
  }
}

/**
 * @param {'POST' | 'DELETE'} method
 * @param {string} path after /api/v1/
 * @param {object} [content] sent as JSON; a file is sent as it is, and given as long as it takes
 * @returns {Promise<any>}
 */
export async function send(method, path, content = {}) {
  const isFile = content instanceof File;
  const response = await fetch(apiAddress(path), {
    method,
    headers: {
      'X-Requested-With': 'isowatch',
      'Content-Type': isFile ? 'application/octet-stream' : 'application/json',
    },
    body: isFile ? content : JSON.stringify(content),
    signal: isFile ? null : AbortSignal.timeout(TIMEOUT_MS),
  });
  return contentOf(response);
}

/**
 * @param {unknown} failure
 * @returns {string} for the person whose request it was
 */
export function describeFailure(failure) {
  if (!(failure instanceof ApiError)) {
    return say('failure.unreachable');
  }
  if (failure.status === 429 && failure.retryAfter !== null) {
    return say('failure.wait', failure.retryAfter);
  }
  return failure.status === 401 ? say('failure.login') : say('failure.refused', failure.message);
}
