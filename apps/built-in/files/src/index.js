import appData from '@sitevision/api/server/appData';
import * as site from 'platform/site';
import { block, heading, hint, setting, textOf, word } from '../../shared/block.js';
import { fileSize, fileType } from '../../shared/format.js';
import { html } from '../../shared/html.js';

const MAX_FROM_SOURCE = 500;

const icon = html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d="M5 2.5h9l5 5v14H5zm9 0v5h5M12 11v6.5m-3-3 3 3 3-3"/></svg>`;

/** @param {site.Item} file */
function row(file) {
  const details = html`<span class="pf-meta">${fileType(file)}, ${fileSize(file.file?.size ?? 0)}</span>`;
  const link = html`<a href="${file.url}"><span class="pf-file-name">${file.name}</span> ${details}</a>`;
  const summary = file.summary && html`<p class="pf-summary">${file.summary}</p>`;
  return html`<li>${icon}<div>${link}${summary}</div></li>`;
}

/** The setting is an array of ids, or those joined by commas. */
const chosenIds = () => textOf(appData.get('files')).split(',').filter(Boolean);

function filesOfSource() {
  const source = site.find(setting('source'))?.id;
  return source ? site.list({ source, kind: 'files', order: 'name', count: MAX_FROM_SOURCE }) : { items: [], total: 0 };
}

block(() => {
  const ids = chosenIds();
  const chosen = /** @type {site.Item[]} */ (ids.map((id) => site.find(id)).filter((item) => item?.file));
  const { items, total } = filesOfSource();
  const files = [...chosen, ...items.filter((file) => !ids.includes(String(file.id)))];
  if (files.length === 0) return hint(word('empty'));

  const notes = [
    chosen.length < ids.length && hint(word('fileGone')),
    items.length < total && hint(word('tooMany', items.length, total)),
  ];
  return html`<div class="pf pf-files">${heading()}<ul>${files.map(row)}</ul>${notes}</div>`;
});
