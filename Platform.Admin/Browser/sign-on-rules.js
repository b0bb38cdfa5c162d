/**
 * Adds and removes the rows in which single sign-on's rules are written.
 * @param {HTMLElement} section
 */
export function setUpSignOnRules(section) {
  const list = section.querySelector('ol');
  const add = /** @type {HTMLButtonElement} */ (section.querySelector('[data-add]'));

  add.addEventListener('click', () => {
    const previousClaim = list.lastElementChild?.querySelector('input').value;
    list.append(section.querySelector('template').content.cloneNode(true));
    const claim = list.lastElementChild.querySelector('input');
    claim.value = previousClaim ?? claim.value;
    claim.focus();
  });

  list.addEventListener('click', ({ target }) => {
    if (!(target instanceof HTMLElement) || !target.matches('[data-remove]')) return;
    target.closest('li').remove();
    add.focus();
  });
}
