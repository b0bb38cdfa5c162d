// A real OpenID provider for single sign-on. Clients register at /reg, and POST /test/people/SUBJECT sets claims.
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import Provider from 'oidc-provider';

const server = createServer();
await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
const issuer = `http://127.0.0.1:${server.address().port}`;
const people = new Map();
const realNow = Date.now;

const provider = new Provider(issuer, {
  claims: {
    openid: ['sub', 'groups', 'roles', 'realm_access', 'hasgroups'],
    profile: ['name', 'given_name', 'family_name', 'preferred_username'],
    email: ['email', 'email_verified'],
  },
  features: { registration: { enabled: true }, devInteractions: { enabled: false } },
  pkce: { required: () => true },
  cookies: { keys: ['only for tests'] },
  findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ ...people.get(sub), sub }) }),
  renderError: (context, { error }) => (context.body = error),
});

async function interact(req, res, subject) {
  const { params } = await provider.interactionDetails(req, res);
  if (subject === null)
    return res
      .setHeader('Content-Type', 'text/html')
      .end('<form><label>Subject <input name="subject"></label><button>Continue</button></form>');
  if (!people.has(subject)) return provider.interactionFinished(req, res, { error: 'access_denied' });

  const grant = new provider.Grant({ accountId: subject, clientId: params.client_id });
  grant.addOIDCScope(params.scope);
  return provider.interactionFinished(req, res, {
    login: { accountId: subject },
    consent: { grantId: await grant.save() },
  });
}

const oidc = provider.callback();
server.on('request', async (req, res) => {
  const { pathname, searchParams } = new URL(req.url, issuer);
  const [, area, action, name] = pathname.split('/');
  if (area === 'interaction') return interact(req, res, searchParams.get('subject'));

  // It remembers nobody, so that each sign-in chooses its person.
  if (area === 'auth') req.headers.cookie = req.headers.cookie?.replace(/\b_session[^;]*;?/g, '') ?? '';
  if (area !== 'test') return oidc(req, res);

  if (action === 'people') people.set(name, await json(req));
  if (action === 'hours-behind') Date.now = () => realNow() - Number(name) * 3_600_000;
  res.end();
});
console.log(`Listening at ${issuer}`);
