import { element } from '../../../Platform.Pages/Browser/dom.js';
import { destinationFor, sendFile } from '../page-files.js';
import { icon } from '../tree/icons.js';
import { messageOf } from '../tree/server.js';
import { word } from '../words.js';

const IMAGE_TYPES = 'image/png,image/jpeg,image/gif,image/webp,image/avif,image/svg+xml';

/** The page editor and its settings pages are all below this address. */
const editedId = () => /^\/admin\/pages\/(\d+\.\w+)/.exec(location.pathname)?.[1];

/**
 * Uploads a file that is chosen or dropped, to the page that is being edited, and picks it.
 * @param {string} source
 * @param {HTMLElement} dropZone
 * @param {import('./choice-list.js').Listener} listener
 */
export async function pickerUpload(source, dropZone, listener) {
  const destination = await destinationFor(editedId());
  const input = element('input', { type: 'file', hidden: true, accept: source === 'images' ? IMAGE_TYPES : '' });
  const button = element(
    'button',
    { type: 'button', onclick: () => input.click() },
    icon('upload'),
    word('Picker.Upload'),
  );
  const progress = element('progress', { hidden: true, ariaLabel: word('Picker.Uploading') });
  const hint = element('span', { className: 'quiet' }, word('Picker.UploadHint', destination.name));

  /** @param {FileList | null | undefined} files */
  async function upload(files) {
    if (!files?.length || !progress.hidden) return;
    if (files.length > 1) return listener.failed(new Error(word('Picker.OneAtATime')));

    const [file] = files;
    Object.assign(progress, { hidden: false, value: 0 });
    try {
      listener.picked(await sendFile(file, destination, source, (share) => (progress.value = share)));
    } catch (error) {
      listener.failed(new Error(word('Picker.NotUploaded', file.name, messageOf(error))));
    }
    progress.hidden = true;

    // Otherwise choosing the same file again would fire no event.
    input.value = '';
  }

  input.addEventListener('change', () => upload(input.files));
  dropZone.addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    dropZone.classList.add('over');
  });
  dropZone.addEventListener('dragleave', () => dropZone.classList.remove('over'));
  dropZone.addEventListener('drop', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    dropZone.classList.remove('over');
    upload(event.dataTransfer.files);
  });
  return element('div', { className: 'chooser-upload' }, input, button, hint, progress);
}
