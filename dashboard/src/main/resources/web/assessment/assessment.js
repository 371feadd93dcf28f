// A whole assessment, of an event or of an upload.
import { getIfAny } from '../api.js';
import { element } from '../dom.js';
import { comparisonPanel } from '../history/modes.js';
import { say } from '../language.js';
import { assessedProfiles } from '../plots/profiles.js';
import { panel } from '../widgets/layout.js';
import { bearingsPanel } from './bearings.js';
import { floorSpectraPanel, historiesPanel } from './floors.js';
import { groundPanel, groundSpectraPanel } from './ground.js';
import { layerPanel } from './layer.js';
import { modelPanel } from './model.js';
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
  // One direction's motion singles out no bearing.
  const bothDirections = (/** @type {string} */ layer) =>
    !levels.some(({ id, components }) => components.length === 1 && `–${layer}–`.includes(`–${id}–`));
  return element(
    'div',
    origin === 'drill' ? 'panels drill' : 'panels',
    verdictPanel(assessment, origin, files),
    ...isolation.flatMap((layer) => [
      layerPanel(layer, checks, signal),
      bothDirections(layer.name) && bearingsPanel(layer, building?.plan),
    ]),
    levels.length > 0 && storeysPanel(assessment),
    measured && panel('wide', say('profile.title'), [], assessedProfiles(assessment, building?.levels ?? [])),
    measured && historiesPanel(recorded, impact, signal),
    measured && floorSpectraPanel(withSpectra, signal),
    ground !== null && ground.components.length > 0 && groundSpectraPanel(ground, signal),
    groundPanel(ground),
    modelPanel(assessment.model),
    assessment.frequencies && comparisonPanel(assessment.frequencies),
    checksPanel(checks),
    qualityPanel(assessment),
  );
}
