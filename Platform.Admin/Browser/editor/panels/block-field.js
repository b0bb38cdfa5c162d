import { locate } from '../draft/blocks.js';
import { changeBlock, store } from '../draft/store.js';

/**
 * Ties a field to one member of a block. An empty field leaves the member out.
 * @param {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} field
 * @param {string} id
 * @param {'name' | 'image' | 'alt' | 'caption' | 'link' | 'ratio'} member
 * @returns {() => void} Shows the draft's value.
 */
export function blockField(field, id, member) {
  function update() {
    const value = locate(store.draft.areas, id)?.block[member] ?? '';
    if (field.value.trim() === value) return;
    field.value = value;

    // A picker shows its new value on this.
    field.dispatchEvent(new Event('change'));
  }

  field.addEventListener('input', () => changeBlock(id, { [member]: field.value.trim() || undefined }, member));
  update();
  return update;
}
