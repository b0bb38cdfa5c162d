import { word } from '../../words.js';
import { emit } from '../events.js';
import { setup } from '../setup.js';

/**
 * @typedef {object} State The node as it is stored.
 * @property {number} revision
 * @property {import('../draft/blocks.js').Draft} draft
 * @property {string} savedBy
 * @property {string | null} status
 * @property {string | null} statusStyle
 * @property {boolean} canUnpublish
 * @property {boolean} isOnline
 * @property {string | null} liveUrl
 * @property {string} uri
 * @property {string} opening The first words of its text.
 * @property {Record<string, Inherited | undefined>} above
 * @property {{ isPending: boolean, text: string, comment: string | null } | null} review
 * @property {string} token
 * @property {string | null} notice What came of the post that this answers.
 * @property {string | null} warning
 */

/**
 * @typedef {import('../draft/blocks.js').Block} Block
 * @typedef {{ name: string, url: string | null, blocks: Block[], isPublished: boolean }} Inherited
 * @typedef {{ kind: 'unreachable' | 'signedOut' | 'refused', cause: string }} Fault
 * @typedef {{ kind: 'done', state: State } | { kind: 'conflict', state: State } | Fault} Answer
 */

const TIMEOUT_MILLISECONDS = 45_000;

// Browsers finish a request after its tab has closed only if it is small.
const KEEPALIVE_BYTES = 60_000;

export const server = {
  /** The latest that it has said. */
  state: setup.state,
};

/** @type {(response: Response | undefined, body: any) => Fault} */
function faultOf(response, body) {
  if (!response || response.status === 429 || response.status >= 500) {
    return { kind: 'unreachable', cause: body?.detail ?? word('Editor.Unreachable') };
  }
  if (response.status === 401) return { kind: 'signedOut', cause: word('Editor.SignedOut') };
  if (response.status === 403) return { kind: 'signedOut', cause: word('Editor.NoLongerEditor') };
  if (response.status === 404 || response.url.endsWith('/admin/trashcan')) {
    return { kind: 'refused', cause: word('Editor.PageDeleted') };
  }
  if (body?.detail) return { kind: 'refused', cause: body.detail };

  // A proxy or a network's own sign-in page has answered.
  return { kind: 'unreachable', cause: word('Editor.OddAnswer', response.status) };
}

/** @type {(query: string, options?: RequestInit) => Promise<Response | undefined>} */
const request = (query, options) =>
  fetch(`${setup.url}?${query}`, {
    ...options,
    headers: {
      'X-Requested-With': 'XMLHttpRequest',
      RequestVerificationToken: server.state.token,
      ...options?.headers,
    },
    signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS),
  }).catch(() => undefined);

/** @type {(response: Response | undefined) => Promise<Answer>} */
async function read(response) {
  const body = await response?.json().catch(() => undefined);
  if (!body?.draft) return faultOf(response, body);

  server.state = body;
  emit('state');
  return { kind: response?.ok ? 'done' : 'conflict', state: body };
}

/** Also renews the antiforgery token. It never rejects. */
export const fetchState = async () => read(await request('handler=State'));

/**
 * It never rejects.
 * @type {(query: string, content?: object) => Promise<Answer>}
 */
export async function post(query, content = {}) {
  const body = new Blob([JSON.stringify(content)], { type: 'application/json' });
  const send = () => request(query, { method: 'POST', body, keepalive: body.size < KEEPALIVE_BYTES });
  const response = await send();
  if (response?.status !== 400) return read(response);

  // The token is from an earlier sign-in.
  const renewed = await fetchState();
  return renewed.kind === 'done' ? read(await send()) : renewed;
}
