/**
 * Copies the text of the element that `data-copies` names. Where the browser refuses, the text is left selected.
 * @param {HTMLButtonElement} button
 */
export function setUpCopyButton(button) {
  const source = document.getElementById(button.dataset.copies ?? '');
  if (!source) return;

  button.addEventListener('click', async () => {
    getSelection()?.selectAllChildren(source);
    if (!navigator.clipboard) return;

    await navigator.clipboard.writeText(source.textContent ?? '');
    button.textContent = button.dataset.copied ?? '';
  });
}
