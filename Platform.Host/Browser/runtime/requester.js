import { security } from './security.js';
import { appendQuery, queryString } from './urls.js';

/**
 * @typedef {(...args: any[]) => unknown} Callback
 * @typedef {XMLHttpRequest & { responseJSON?: unknown }} Xhr
 *
 * @typedef {object} RequestOptions The subset of jQuery.ajax that apps use.
 * @property {string} url
 * @property {any} [data]
 * @property {unknown} [context]
 * @property {Record<string, string>} [headers]
 * @property {string | false} [contentType]
 * @property {string} [dataType]
 * @property {number} [timeout]
 * @property {(xhr: Xhr) => void} [beforeSend]
 * @property {Callback} [success]
 * @property {Callback} [error]
 * @property {Callback} [complete]
 */

const FORM = 'application/x-www-form-urlencoded; charset=UTF-8';

/**
 * Objects go as JSON unless the app asks for a form, so that numbers and nesting reach `req.params` intact.
 * @param {RequestOptions} options
 * @returns {[XMLHttpRequestBodyInit | null, string?]}
 */
function bodyOf({ data, contentType }) {
  if (data === undefined || data === null) return [null];
  if (data instanceof FormData || data instanceof Blob || data instanceof URLSearchParams) return [data];
  if (typeof data === 'string') return [data, contentType || (/^\s*[{[]/.test(data) ? 'application/json' : FORM)];
  return contentType && contentType.includes('urlencoded') ? [queryString(data), contentType] : [JSON.stringify(data), contentType || 'application/json'];
}

/** @type {(method: string, options: RequestOptions) => Xhr} */
function send(method, options) {
  const url = new URL(appendQuery(options.url, method === 'GET' ? queryString(options.data) : ''), location.href);
  const [body, contentType] = method === 'GET' ? [null] : bodyOf(options);
  const headers = new Headers(contentType ? { 'Content-Type': contentType } : {});
  const token = security.csrf.getToken();
  if (url.origin === location.origin) {
    headers.set('X-Requested-With', 'XMLHttpRequest');
    if (token && method !== 'GET') headers.set(security.csrf.getHeaderName(), token);
  }
  for (const [name, value] of Object.entries(options.headers ?? {})) headers.set(name, value);

  const xhr = new XMLHttpRequest();
  // The parameter keeps the app's answer apart from the page in the browser's history and cache.
  xhr.open(method, appendQuery(url.href, url.searchParams.has('sv.target') ? 'svAjaxReqParam=ajax' : ''));
  xhr.timeout = options.timeout ?? 0;
  headers.forEach((value, name) => xhr.setRequestHeader(name, value));
  options.beforeSend?.call(options.context, xhr);
  xhr.send(body);
  return xhr;
}

/**
 * @param {Xhr} xhr
 * @param {string | undefined} dataType
 * @returns {Promise<unknown>} Rejected with the request, as jQuery's is.
 */
const answerOf = (xhr, dataType) =>
  new Promise((resolve, reject) => {
    xhr.addEventListener('loadend', () => {
      const isJson = dataType ? dataType === 'json' : /\bjson\b/.test(xhr.getResponseHeader('Content-Type') ?? '');
      try {
        xhr.responseJSON = isJson && xhr.responseText ? JSON.parse(xhr.responseText) : undefined;
      } catch {
        return reject(xhr);
      }
      return xhr.status >= 200 && xhr.status < 300 ? resolve(isJson ? xhr.responseJSON : xhr.responseText) : reject(xhr);
    });
  });

/**
 * Gives a promise that also has jQuery's `done`, `fail` and `always`.
 * @param {string} method
 */
const requestWith = (method) => (/** @type {RequestOptions} */ options) => {
  const xhr = send(method, options);
  const answer = answerOf(xhr, options.dataType);

  /** @type {(succeeded?: Callback, failed?: Callback) => typeof request} */
  function subscribe(succeeded, failed) {
    answer.then(
      (result) => succeeded?.call(options.context, result, 'success', xhr),
      () => failed?.call(options.context, xhr, 'error', xhr.statusText),
    );
    return request;
  }

  /** @type {Promise<unknown> & Record<'done' | 'fail' | 'always', Callback> & { abort(): void }} */
  const request = Object.assign(answer, {
    done: (/** @type {Callback} */ callback) => subscribe(callback),
    fail: (/** @type {Callback} */ callback) => subscribe(undefined, callback),
    always: (/** @type {Callback} */ callback) => subscribe(callback, callback),
    abort: () => xhr.abort(),
  });
  subscribe(options.success, options.error);
  return subscribe((_, status) => options.complete?.call(options.context, xhr, status), options.complete);
};

export const requester = {
  doGet: requestWith('GET'),
  doPost: requestWith('POST'),
  doPut: requestWith('PUT'),
  doPatch: requestWith('PATCH'),
  doDelete: requestWith('DELETE'),
};
