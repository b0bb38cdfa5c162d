/** @typedef {'get' | 'create'} Ceremony Using a passkey, or making one. */

export const hasPasskeys = () => Boolean(globalThis.PublicKeyCredential?.parseRequestOptionsFromJSON);

/** @type {(ceremony: Ceremony, options: any) => Promise<Credential | null>} */
const askDevice = (ceremony, options) =>
  ceremony === 'get'
    ? navigator.credentials.get({ publicKey: PublicKeyCredential.parseRequestOptionsFromJSON(options) })
    : navigator.credentials.create({ publicKey: PublicKeyCredential.parseCreationOptionsFromJSON(options) });

/**
 * Fetches a challenge and lets the user's device answer it. Rejects if the user cancels, or anything fails.
 * @param {Ceremony} ceremony
 * @param {string} promptUrl
 * @param {Record<string, string>} fields What the request for the challenge must carry.
 * @returns {Promise<{ passkey: string, challenge: string }>} The fields to send on.
 */
export async function passkeyAnswer(ceremony, promptUrl, fields) {
  const response = await fetch(promptUrl, { method: 'POST', body: new URLSearchParams(fields) });
  const { options, challenge } = await response.json();
  try {
    return { passkey: JSON.stringify(await askDevice(ceremony, JSON.parse(options))), challenge };
  } catch (error) {
    // Only the browser knows which domains anyone can register below, and no passkey may be for such a one.
    const refusesDomain = error instanceof DOMException && error.name === 'SecurityError';
    if (!refusesDomain || fields.hostOnly) throw error;
    return passkeyAnswer(ceremony, promptUrl, { ...fields, hostOnly: 'true' });
  }
}
