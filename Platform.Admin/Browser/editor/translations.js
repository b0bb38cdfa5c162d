import { find } from '../../../Platform.Pages/Browser/dom.js';
import { post } from '../requests.js';
import { word } from '../words.js';
import { hideBanner, showBanner, toast } from './banners.js';
import { saveEverything } from './publishing.js';
import { server } from './saving/server.js';
import { setup } from './setup.js';

/**
 * @typedef {object} Translations
 * @property {{ language: string, name: string, url: string }[]} others The page in other languages.
 * @property {boolean} isOutdated
 * @property {string} fingerprint Of the original, as it was published when the editor was opened.
 */

/** @type {Translations} */
const translations = JSON.parse(find(document, '#editor-translations', HTMLScriptElement).text);
const screenUrl = `${setup.url}/translations`;

async function showChanges() {
  await saveEverything();
  location.assign(screenUrl);
}

async function markUpToDate() {
  const fields = new FormData();
  fields.set('__RequestVerificationToken', server.state.token);
  fields.set('seen', translations.fingerprint);
  const { status, cause } = await post(`${screenUrl}?handler=UpToDate`, fields);

  // The original has changed once more.
  if (status === 409) return showChanges();
  if (status !== 200) return toast(cause);

  hideBanner('translation');
  toast(word('Translations.Marked'));
}

/** @returns {import('./menu.js').MenuItem[]} */
export const translationItems = () => [
  { label: word('Translations.TranslateThis'), icon: 'translate', href: screenUrl },
  ...translations.others.map(({ language, name, url }) => ({
    label: `${language}: ${name}`,
    icon: /** @type {const} */ ('page'),
    href: url,
  })),
];

export function tellOfChangedOriginal() {
  if (!translations.isOutdated) return;

  showBanner('translation', 'warn', word('Translations.OriginalChanged'), [
    { label: word('Translations.SeeChanges'), run: showChanges },
    { label: word('Translations.MarkUpToDate'), run: markUpToDate },
  ]);
}
