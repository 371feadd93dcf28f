// Notices an edit of a building's file, so that a page that stays open never draws the old limits.
import { getIfAny } from './api.js';

/** @import {Building, ViewContext} from './types.js' */

const CHECK_MS = 30000;

/**
 * @param {Building} building
 * @returns {string}
 */
function designOf({ isolation, levels, sensors, limits, design_spectrum: spectrum, timezone }) {
  return JSON.stringify([isolation, levels, sensors, limits, spectrum, timezone]);
}

/**
 * @param {Building} building as the view has it
 * @param {ViewContext} context
 */
export function rebuildWhenEdited(building, { every, rebuild, signal }) {
  every(CHECK_MS, async () => {
    const now = await getIfAny(`buildings/${building.id}`, signal);
    if (now !== null && designOf(now) !== designOf(building)) {
      rebuild();
    }
  });
}
