const PATIENCE_MS = 15000;

/**
 * Fetches a document of the API.
 * @template T
 * @param {string} path after /api/v1/
 * @param {AbortSignal} signal
 * @returns {Promise<T | null>} null if there is no such thing, or not yet
 */
export async function get(path, signal) {
  const response = await fetch(`/api/v1/${path}`, {
    signal: AbortSignal.any([signal, AbortSignal.timeout(PATIENCE_MS)]),
  });
  if (response.status === 404 || response.status === 202) {
    return null;
  }
  if (!response.ok) {
    throw new Error(`${path}: HTTP ${response.status}`);
  }
  return response.json();
}
