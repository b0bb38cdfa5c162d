import i18n from '@sitevision/api/common/i18n';
import router from '@sitevision/api/common/router';
import portletContextUtil from '@sitevision/api/server/PortletContextUtil';
import properties from '@sitevision/api/server/Properties';
import { getStatus } from 'platform/forms';
import { contactForm } from '../contact-form.js';
import { AUTOFILL, DEFAULT_KEEP_DAYS, LIMITS, TYPES } from '../rules.js';

router.get('/', (req, res) => {
  // What visitors will read is in the page's language, whatever the editor's is.
  const language = String(properties.get(portletContextUtil.getCurrentPage(), 'locale'));
  const onPage = /** @type {any} */ (i18n).forLocale(language).get;
  const defaults = {
    ...contactForm(onPage),
    buttonText: onPage('send'),
    thanks: onPage('thanks'),
    keepDays: DEFAULT_KEEP_DAYS,
  };
  /** @type {any} */ (res).render({ defaults, state: getStatus(), types: TYPES, autofill: AUTOFILL, limits: LIMITS });
});
