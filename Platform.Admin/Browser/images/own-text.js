import { element } from '../../../Platform.Pages/Browser/dom.js';
import { labelled, openDialog } from '../controls.js';
import { messageOf } from '../tree/server.js';
import { word } from '../words.js';
import { changeImage } from './image-changes.js';

// An image's own alternative text, which each use of it has unless it is given another.

/** @import { Choice } from '../picker-field.js' */

/**
 * What stands in the empty field for one use's alternative text.
 * @param {Choice | undefined} image
 */
export function ownTextOf(image) {
  if (!image) return '';
  if (image.decorative) return word('Images.IsDecorative');
  return image.alt ?? word('Images.HasNoText');
}

/** @param {Choice} image */
export const ownScreenLink = (image) =>
  element('a', { href: `/admin/pages/${image.id}`, target: '_blank' }, word('Images.EditOwn'));

/**
 * Fields that save on the image as they are changed.
 * @param {Choice} image
 * @returns {{ element: HTMLElement, save(): Promise<boolean> }}
 */
export function ownTextFields(image) {
  const alt = element('input', { value: image.alt ?? '', maxLength: 2000, placeholder: word('Images.WhatItShows') });
  const decorative = element('input', { type: 'checkbox', checked: image.decorative });
  const state = element('span', { className: 'own-text-state', role: 'status' });

  async function save() {
    alt.disabled = decorative.checked;
    try {
      await changeImage(image.id, { alt: alt.value, decorative: decorative.checked });
      state.classList.remove('failed');
      state.textContent = word('Images.Saved');
      return true;
    } catch (error) {
      state.classList.add('failed');
      state.textContent = word('Images.NotSaved', messageOf(error));
      return false;
    }
  }

  const choice = element('label', { className: 'choice' }, decorative, word('Images.Decorative'));
  const fields = element(
    'div',
    {
      className: 'own-text',
      role: 'group',
      ariaLabel: image.name,
      onchange: save,
      oninput: () => state.replaceChildren(),
    },
    labelled(word('Images.Alt'), alt),
    element('div', {}, choice, state),
  );
  return { element: fields, save };
}

/**
 * Asks for the text of an image that has just been uploaded. Closing the dialog leaves it for later.
 * @param {Choice} image
 * @returns {Promise<Choice>}
 */
export function askForOwnText(image) {
  const fields = ownTextFields(image);
  const form = element(
    'form',
    { className: 'stack' },
    element('img', { src: image.preview ?? '', alt: '' }),
    fields.element,
    element('p', { className: 'quiet' }, word('Images.OwnTextHint')),
    element('button', { className: 'primary' }, word('Images.Use')),
  );
  const dialog = openDialog(word('Images.Describe', image.name), 'own-text-dialog', form);
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    if (await fields.save()) dialog.close();
  });
  return new Promise((resolve) => dialog.addEventListener('close', () => resolve(image)));
}
