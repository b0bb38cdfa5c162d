import { attachPickerField } from './picker-field.js';
import { pickers } from './pickers.js';

/** @import { Choice, Pickers } from './picker-field.js' */

/**
 * A group's members. The page has the names of the present ones, so the field need not ask for any.
 * @param {HTMLInputElement} input
 */
export function setUpMemberField(input) {
  /** @type {Choice[]} */
  const known = JSON.parse(input.dataset.members ?? '[]');

  /** @type {Pickers} */
  const remembering = {
    describe: async () => known,
    async pick(request) {
      const choice = await pickers.pick(request);
      if (choice) known.push(choice);
      return choice;
    },
  };
  attachPickerField(input, remembering, { source: 'users', list: true, label: input.dataset.label ?? '' });
}
