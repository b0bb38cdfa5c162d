import { PickerDialog } from './pickers/picker-dialog.js';
import { read } from './tree/server.js';

/** @type {import('./picker-field.js').Pickers} */
export const pickers = {
  describe: (ids) => read('/admin/choices', { id: ids }),
  pick: (request) => new PickerDialog(request).show(),
};
