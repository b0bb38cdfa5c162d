import router from '@sitevision/api/common/router';
import logUtil from '@sitevision/api/server/LogUtil';
import { getTicket, submit } from 'platform/forms';
import { isIndexing } from 'platform/site';
import { word } from '../../shared/block.js';
import { asAnswerField, emptyEntries, leftOver, readEntries } from './entries.js';
import { brokenView, formView, headingView, outcomeUrl, thanksView, TRAP } from './form-view.js';
import { mailAbout } from './mail.js';
import { mistakeIn, readForm } from './settings.js';

/** @type {Record<string, number>} */
const STATUSES = { tooMany: 429, full: 409, unavailable: 503 };
const REFUSED = 422;

const form = readForm();

/** @type {(req: any, res: any) => void} */
function receive(req, res) {
  const body = req.is('urlencoded', 'multipart', 'json') ? (req.body ?? {}) : {};
  const entries = readEntries(form.fields, body);
  const ticket = typeof body.ticket === 'string' ? body.ticket : '';

  /** @type {(refusal: import('./form-view.js').Refusal, outcome?: string) => void} */
  function refuse(refusal, outcome = '') {
    const next = getTicket(outcome === 'spent' ? undefined : ticket);
    res.status(STATUSES[outcome] ?? REFUSED).send(formView(form, entries, next, refusal));
  }

  const text = leftOver(form.fields, body);
  if (text) return refuse({ message: word('refused.changed'), text });
  if (entries.some((entry) => entry.error)) return refuse({});
  if (entries.every((entry) => entry.values.length === 0)) return refuse({ message: word('refused.empty') });
  // A password manager that filled in the trap would do so again.
  if (body[TRAP]) return refuse({ message: word('refused.unverified'), withoutTrap: true });

  const outcome = submit({ ticket, fields: entries.map(asAnswerField), mail: mailAbout(form, entries) });
  if (outcome === 'received' || outcome === 'preview') return res.redirect(outcomeUrl('/sent'), 303);
  refuse({ message: word(`refused.${outcome}`) }, outcome);
}

router.use((req, res, next) => {
  const mistake = mistakeIn(form);
  if (mistake === null) return next();

  logUtil.error(`The form's settings are wrong. ${mistake}`);
  res.status(req.method === 'POST' ? 503 : 200).send(brokenView(form));
});

router.get('/', (req, res) => {
  // Labels would only clutter the excerpts of search results.
  if (isIndexing()) return res.send(headingView(form));
  res.send(formView(form, emptyEntries(form.fields), getTicket()));
});
router.post('/', receive);
router.get('/sent', (req, res) => res.send(thanksView(form)));
