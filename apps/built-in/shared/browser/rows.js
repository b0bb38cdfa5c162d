// Runs the rows that repeated() in settings.js writes, and saves them as the setting "items".

const page = /** @type {any} */ (window);
const holder = /** @type {HTMLElement} */ (document.querySelector('#rows'));
const addButton = /** @type {HTMLElement} */ (document.querySelector('#add-row'));
const template = /** @type {HTMLTemplateElement} */ (document.querySelector('template')).content;
const rowTitle = template.querySelector('legend')?.textContent;
let rowsMade = 0;

/** @type {(row: Element, selector: string) => HTMLInputElement[]} */
const allIn = (row, selector) => /** @type {HTMLInputElement[]} */ ([...row.querySelectorAll(selector)]);

/**
 * Gives a copy of the template ids of its own.
 * @param {Element} row
 */
function makeUnique(row) {
  rowsMade++;
  for (const attribute of ['id', 'for', 'aria-describedby']) {
    for (const element of allIn(row, `[${attribute}]`)) {
      element.setAttribute(attribute, `${element.getAttribute(attribute)}-${rowsMade}`);
    }
  }
}

/** @param {Record<string, unknown>} values */
function addRow(values) {
  const row = /** @type {Element} */ (document.importNode(template, true).firstElementChild);
  makeUnique(row);
  for (const field of allIn(row, '[name]')) {
    field.value = String(values?.[field.name] ?? '');
    // The host would save a named field as a setting of its own.
    field.dataset.key = field.name;
    field.removeAttribute('name');
  }
  holder.append(row);
  return row;
}

function renumber() {
  [...holder.children].forEach((row, index) => {
    const title = `${rowTitle} ${index + 1}`;
    allIn(row, 'legend')[0].textContent = title;
    for (const button of allIn(row, '[data-action]')) button.ariaLabel = `${button.dataset.label}: ${title}`;
    allIn(row, '[data-action="up"]')[0].disabled = !row.previousElementSibling;
    allIn(row, '[data-action="down"]')[0].disabled = !row.nextElementSibling;
  });
}

function changed() {
  renumber();
  for (const type of ['input', 'change']) holder.dispatchEvent(new Event(type, { bubbles: true }));
}

/** @param {Element} row */
const valuesOf = (row) => Object.fromEntries(allIn(row, '[data-key]').map((field) => [field.dataset.key, field.value]));

/** @type {Record<string, (row: Element) => void>} */
const actions = {
  up: (row) => row.previousElementSibling?.before(row),
  down: (row) => row.nextElementSibling?.after(row),
  remove: (row) => row.remove(),
};

holder.addEventListener('click', ({ target }) => {
  const button = /** @type {HTMLButtonElement} */ (target);
  const row = button.closest('.pf-row');
  if (!row || !button.dataset.action) return;

  actions[button.dataset.action](row);
  changed();
  const stillUsable = [button, ...allIn(row, '[data-action]')].find((each) => each.isConnected && !each.disabled);
  (stillUsable ?? addButton).focus();
});

addButton.addEventListener('click', () => {
  const row = addRow({});
  jQuery(document).trigger('setup-component', [row]);
  changed();
  allIn(row, '.form-group :is(input, textarea, button)')
    .find((control) => control.checkVisibility())
    ?.focus();
});

page.setValues = (/** @type {Record<string, any>} */ values) => {
  const saved = Array.isArray(values.items) ? values.items : [];
  holder.replaceChildren();
  (saved.length > 0 ? saved : [{}]).forEach(addRow);
  renumber();
  page._setValues(values);
};

page.getValues = () => {
  const items = [...holder.children].map(valuesOf);
  return { ...page._getValues(), items: items.filter((item) => Object.values(item).some(Boolean)) };
};
