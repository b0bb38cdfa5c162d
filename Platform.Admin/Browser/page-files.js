import { causeOf } from './requests.js';
import { read, urlOf } from './tree/server.js';
import { word } from './words.js';

// Uploads, each of which belongs to a page or a folder.

/** @typedef {{ id: string, name: string, maxBytes: number, tooLarge: string, token: string }} Destination */

/**
 * The first of the places that is in the editor's sections, or else the top of the first section.
 * @type {(...placeIds: (string | undefined)[]) => Promise<Destination>}
 */
export const destinationFor = (...placeIds) =>
  read('/admin/choices', { handler: 'Uploads', edited: placeIds.filter((id) => id !== undefined) });

/**
 * A dropped folder comes as a file that cannot be read, and sending it would look like a lost network.
 * @param {File} file
 */
async function isReadable(file) {
  const start = await file
    .slice(0, 1)
    .arrayBuffer()
    .catch(() => undefined);
  return Boolean(start?.byteLength);
}

/**
 * By XMLHttpRequest, since fetch tells nothing of an upload's progress.
 * @param {File} file
 * @param {Destination} destination
 * @param {string} source The picker's, which decides what kinds of file are taken.
 * @param {(share: number) => void} [showProgress]
 * @returns {Promise<import('./picker-field.js').Choice>}
 */
export async function sendFile(file, destination, source, showProgress) {
  if (file.size > destination.maxBytes) throw new Error(destination.tooLarge);
  if (!(await isReadable(file))) throw new Error(word('Images.Unreadable'));

  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open(
      'POST',
      urlOf('/admin/choices', { handler: 'Upload', source, parent: destination.id, file: file.name }),
    );
    request.responseType = 'json';
    request.setRequestHeader('RequestVerificationToken', destination.token);
    request.setRequestHeader('X-Requested-With', 'XMLHttpRequest');
    request.setRequestHeader('Content-Type', 'application/octet-stream');
    request.upload.onprogress = (event) => showProgress?.(event.loaded / event.total);
    request.onloadend = () => {
      if (request.status === 200 && request.response) resolve(request.response);
      else reject(new Error(causeOf(request.status, request.response?.detail)));
    };
    request.send(file);
  });
}
