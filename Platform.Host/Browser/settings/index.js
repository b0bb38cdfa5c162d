// The browser half of an app's settings page. It loads before the app's HTML and config.js, which expect these globals.
import jQuery from 'jquery';
import './globals.js';
import 'bootstrap/dist/js/bootstrap.js';
import { word } from '../../../Platform.Admin/Browser/words.js';
import { requester } from '../runtime/requester.js';
import { appendQuery, escapeUnsafe, splitRoute } from '../runtime/urls.js';
import { getValues, setValues } from './fields.js';
import { ask, data, listen, tell } from './frame.js';
import { reportTyping } from './typing.js';
import {
  addErrorMessage,
  clearErrors,
  hasNoFaults,
  keepOwnMessages,
  markIfFaulty,
  showFirstError,
  validate,
} from './validation.js';
import { refreshEnabledBlocks, refreshWidgets, setUpWidgets } from './widgets.js';

const isInEditor = location.hash === '#editor';
document.documentElement.classList.toggle('in-editor', isInEditor);

/** @type {(route?: string, query?: unknown) => string} */
function getUrl(route, query) {
  const { path, parameters } = splitRoute(route, query);
  return appendQuery(data.standalone + escapeUnsafe(path), parameters.join('&'));
}

/** @param {Record<string, unknown>} values */
function showValues(values) {
  setUpWidgets();
  setValues(values);
  refreshWidgets();
}

// Apps replace the three public functions by assignment, so they are looked up on window at each call.
const globals = Object.assign(window, {
  requester,
  router: { getUrl, getStandaloneUrl: getUrl },
  sv: { ...window.sv, validate, addErrorMessage },
  validation: { addErrorMessage },
  setValues: showValues,
  getValues,
  validate,
  _setValues: showValues,
  _getValues: getValues,
  _validate: validate,
});

function collect() {
  try {
    clearErrors();
    if (globals.validate()) return tell({ type: 'values', json: JSON.stringify(globals.getValues()) });
    tell({ type: 'values' });
    showFirstError();
  } catch (error) {
    tell({ type: 'values', error: word('AppSettings.NotSaved', String(error)) });
  }
}

function followTyping() {
  // An app's own check may show messages or move the focus, so it is not run at each keystroke.
  const hasStandardCheck = () => globals.validate === validate;
  reportTyping(
    () => globals.getValues(),
    () => hasStandardCheck() && hasNoFaults(),
  );
  document.addEventListener('change', (event) => {
    if (event.isTrusted && hasStandardCheck()) markIfFaulty(event.target);
  });
}

function tellHeight() {
  tell({ type: 'resize', height: Math.ceil(document.documentElement.getBoundingClientRect().height) });
}

// Through jQuery, since native listeners do not see the events that apps trigger with it.
jQuery(document).on('setup-component', (_, selector) => setUpWidgets(selector));
jQuery(document).on('change', refreshEnabledBlocks);
// A fragment with a form of its own must not reload the frame.
document.addEventListener('submit', (event) => event.preventDefault());

addEventListener('load', () => {
  new ResizeObserver(tellHeight).observe(document.documentElement);
  // After the app's own "ready" handlers, which jQuery runs from a timer.
  jQuery(async () => {
    if (data.failed) return;
    const unsaved = isInEditor ? await ask('unsaved')(null) : undefined;
    keepOwnMessages();
    setUpWidgets();
    globals.setValues(structuredClone(unsaved ?? data.values));
    if (isInEditor) followTyping();
    listen('collect', collect);
    tell({ type: 'ready', fingerprint: data.fingerprint });
  });
});
