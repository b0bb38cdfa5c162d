import { element } from '../../../../Platform.Pages/Browser/dom.js';
import { FocalPointField } from '../../images/focal-point.js';
import { changeImage } from '../../images/image-changes.js';
import { ownScreenLink } from '../../images/own-text.js';
import { errorMessage } from '../../requests.js';
import { messageOf } from '../../tree/server.js';
import { word } from '../../words.js';

/** @import { Choice } from '../../picker-field.js' */

/**
 * The part of an image block's panel that changes the image itself, and not the page's draft.
 * @returns {{ element: HTMLElement, show(image: Choice | undefined): void }}
 */
export function ownImageSection() {
  const section = element('div', { className: 'stack own-image' });
  const fault = element('div', { role: 'alert' });

  /** @type {{ id: string, field?: FocalPointField } | undefined} */
  let shown;
  let unsaved = 0;

  /** @type {(id: string, focalPoint: string) => Promise<void>} */
  async function save(id, focalPoint) {
    unsaved++;
    fault.replaceChildren();
    await changeImage(id, { focalPoint }).catch((error) =>
      fault.replaceChildren(errorMessage(word('Images.NotSaved', messageOf(error)))),
    );
    unsaved--;
  }

  /** @param {Choice} image */
  function create(image) {
    const heading = element('h3', {}, word('Images.Focal'));
    if (!image.mayChange) {
      section.replaceChildren(heading, element('p', { className: 'hint' }, word('Images.NotYoursToChange')));
      return { id: image.id };
    }

    const field = new FocalPointField(image.preview ?? '', (value) => save(image.id, value));
    const reach = element('p', { className: 'hint' }, word('Images.FocalEverywhere'));
    section.replaceChildren(heading, reach, field.element, fault, ownScreenLink(image));
    return { id: image.id, field };
  }

  return {
    element: section,
    show(image) {
      section.hidden = !image;
      if (!image) return;
      if (image.id !== shown?.id) shown = create(image);

      // The answer to an earlier step would move the mark back.
      if (unsaved === 0) shown.field?.show(image.focalPoint);
    },
  };
}
