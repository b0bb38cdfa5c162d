import archive from 'bootstrap-icons/icons/file-earmark-zip.svg' with { type: 'text' };
import audio from 'bootstrap-icons/icons/file-earmark-music.svg' with { type: 'text' };
import file from 'bootstrap-icons/icons/file-earmark.svg' with { type: 'text' };
import image from 'bootstrap-icons/icons/file-earmark-image.svg' with { type: 'text' };
import pdf from 'bootstrap-icons/icons/file-earmark-pdf.svg' with { type: 'text' };
import sheet from 'bootstrap-icons/icons/file-earmark-spreadsheet.svg' with { type: 'text' };
import slides from 'bootstrap-icons/icons/file-earmark-slides.svg' with { type: 'text' };
import text from 'bootstrap-icons/icons/file-earmark-text.svg' with { type: 'text' };
import video from 'bootstrap-icons/icons/file-earmark-play.svg' with { type: 'text' };
import { typeIcon } from '../tree/icons.js';

/** @type {Record<string, string>} By the names that FileKinds.IconOf gives. */
const ICONS = { archive, audio, document: text, file, image, pdf, sheet, slides, video };

/**
 * Draws the icons that the server's markup names.
 * @param {ParentNode} root
 */
export function drawIcons(root) {
  for (const holder of root.querySelectorAll('[data-file-icon]')) {
    holder.insertAdjacentHTML('afterbegin', ICONS[holder.getAttribute('data-file-icon') ?? ''] ?? file);
  }

  for (const link of root.querySelectorAll('[data-type]')) link.prepend(typeIcon(link.getAttribute('data-type') ?? ''));
}
