const PASTED = 'pastedfiles';

/** @param {DragEvent} event */
export const bringsFiles = (event) => event.dataTransfer?.types.includes('Files') ?? false;

/**
 * Office also puts a picture of the copied words on the clipboard. That is not a file that someone has copied.
 * @param {ClipboardEvent} event
 */
export function pastedFiles({ clipboardData }) {
  if (!clipboardData?.files.length) return [];

  const copied = new DOMParser().parseFromString(clipboardData.getData('text/html'), 'text/html').body;
  for (const unseen of copied.querySelectorAll('style, script')) unseen.remove();
  return copied.textContent?.trim() ? [] : [...clipboardData.files];
}

/**
 * Outside a field, a paste goes to wherever something was last selected. This sends it to where the focus is.
 * @param {ClipboardEvent} event
 */
function offerToFocused(event) {
  const files = event.defaultPrevented ? [] : pastedFiles(event);
  if (files.length === 0) return;

  const offer = new CustomEvent(PASTED, { bubbles: true, cancelable: true, detail: files });
  document.activeElement?.dispatchEvent(offer);
  if (offer.defaultPrevented) event.preventDefault();
}

/**
 * Takes the files that are dropped on a zone, or pasted while the focus is in it. The innermost zone gets them.
 * The zone has the class `takes-files` while they are dragged over it.
 * @param {HTMLElement} zone
 * @param {(files: File[]) => unknown} receive
 * @param {() => boolean} [isOpen] Whether it takes any just now.
 */
export function receiveFiles(zone, receive, isOpen = () => true) {
  // An image that is dragged within the window comes as a file too.
  let isOwnDrag = false;

  /** @param {Event} event */
  function isForZone({ target, defaultPrevented }) {
    const isBehindDialog = /** @type {Element} */ (target).closest('dialog') !== zone.closest('dialog');
    return isOpen() && !defaultPrevented && !isBehindDialog;
  }

  /** @param {DragEvent} event */
  const takesDrag = (event) => bringsFiles(event) && !isOwnDrag && isForZone(event);

  zone.addEventListener('dragstart', () => (isOwnDrag = true));
  zone.addEventListener('dragend', () => (isOwnDrag = false));
  zone.addEventListener('dragleave', () => zone.classList.remove('takes-files'));
  zone.addEventListener('dragover', (event) => {
    if (zone.classList.toggle('takes-files', takesDrag(event))) event.preventDefault();
  });
  zone.addEventListener('drop', (event) => {
    zone.classList.remove('takes-files');
    if (!takesDrag(event)) return;
    event.preventDefault();
    receive([...(event.dataTransfer?.files ?? [])]);
  });
  zone.addEventListener(PASTED, (event) => {
    if (!isForZone(event)) return;
    event.preventDefault();
    receive(/** @type {CustomEvent<File[]>} */ (event).detail);
  });
  document.addEventListener('paste', offerToFocused);
}
