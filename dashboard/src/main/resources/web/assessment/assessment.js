// A whole assessment, of an event or of an upload.
import { getIfAny } from '../api.js';
import { element } from '../dom.js';
import { comparisonPanel } from '../history/modes.js';
import { say } from '../language.js';
import { assessedProfiles } from '../plots/profiles.js';
import { panel } from '../widgets/layout.js';
import { floorSpectraPanel, historiesPanel } from './floors.js';
import { groundPanel, groundSpectraPanel } from './ground.js';
import { layerPanel } from './layer.js';
import { storeysPanel } from './storeys.js';
import { checksPanel, qualityPanel, verdictPanel } from './verdict.js';

/** @import {Assessment, Building} from '../types.js' */

/**
 * @param {Assessment} assessment
 * @param {'real' | 'drill' | 'upload'} origin
 * @param {HTMLElement} files
 * @param {AbortSignal} signal
 * @returns {Promise<HTMLElement>}
 */
export async function assessmentPanels(assessment, origin, files, signal) {
  const { checks, isolation, levels, ground } = assessment;
  /** @type {Building | null} */
  const building = await getIfAny(`buildings/${assessment.building}`, signal);
  const recorded = levels.filter((level) => level.components.length > 0);
  const withSpectra = levels.filter((level) => level.components.length > 0 || level.vertical);
  const impact = isolation.some((layer) => layer.impact);
  const measured = recorded.length > 0;
  return element(
    'div',
    origin === 'drill' ? 'panels drill' : 'panels',
    verdictPanel(assessment, origin, files),
    ...isolation.map((layer) => layerPanel(layer, checks, signal)),
    levels.length > 0 && storeysPanel(assessment),
    measured && panel('wide', say('profile.title'), [], assessedProfiles(assessment, building?.levels ?? [])),
    measured && historiesPanel(recorded, impact, signal),
    measured && floorSpectraPanel(withSpectra, signal),
    ground !== null && ground.components.length > 0 && groundSpectraPanel(ground, signal),
    groundPanel(ground),
    assessment.frequencies && comparisonPanel(assessment.frequencies),
    checksPanel(checks),
    qualityPanel(assessment),
  );
}
