// Sends a record to be assessed against a building's file.
import { send } from '../api.js';
import { quantity } from '../format.js';
import { say, term } from '../language.js';
import { buildingChoice, dropdown, field, input } from './controls.js';
import { closeDialog, showFormDialog } from './form.js';
import { remark } from './layout.js';

const LARGEST_BYTES = 100e6;

/** @type {Map<string, {file: string, notes: string[]}>} by upload: what only the answer to sending it told */
const receipts = new Map();

/**
 * @param {string} upload
 * @returns {{file: string, notes: string[]} | undefined}
 */
export function receiptOf(upload) {
  return receipts.get(upload);
}

/** @param {string} building to start with, or empty */
export function showUploadDialog(building) {
  const which = buildingChoice(building);
  const picker = input({ name: 'file', type: 'file', required: true });
  const unit = dropdown(say('upload.unit'), [
    ['', say('upload.unit-own')],
    ...['m/s2', 'cm/s2', 'g'].map((each) => /** @type {[string, string]} */ ([each, term('unit', each)])),
  ]);
  const rate = input({ name: 'rate', inputmode: 'decimal', pattern: '\\d+([.,]\\d+)?' });

  async function submit() {
    const [file] = picker.files ?? [];
    if (file.size > LARGEST_BYTES) {
      return say('upload.too-large', quantity(file.size, 'B'), quantity(LARGEST_BYTES, 'B'));
    }
    const given = Object.entries({ name: file.name, unit: unit.value, rate: rate.value.replace(',', '.') });
    const query = new URLSearchParams(given.filter(([, value]) => value !== ''));
    const { id, notes } = await send('POST', `buildings/${which.value}/uploads?${query}`, file);
    receipts.set(id, { file: file.name, notes });
    if (picker.isConnected) {
      closeDialog();
      location.hash = `#/upload/${id}`;
    }
  }

  const fields = [
    field(say('column.building'), which),
    field(say('upload.file'), picker),
    field(say('upload.unit'), unit),
    field(say('upload.rate'), rate),
  ];
  showFormDialog(say('upload.ask'), [remark(say('upload.about'))], say('upload.do'), fields, submit);
}
