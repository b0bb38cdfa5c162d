const { beforeRender, getPageTitle, addHeadElement } = require('hooks');
const appData = require('appData');

const label = appData.get('label');
const failIn = (hook) => {
  if (appData.get('fail') === hook) throw new Error('secret cause');
};
failIn('load');

beforeRender((req, res) => {
  failIn('beforeRender');
  req.context.describe = () => `${label} ${req.path} ${req.params.id}`;
  req.context.seen = req.context.describe();
  res.set(`X-${label}`, 'set');
  res.set('Content-Type', 'text/plain');
  res.cookie({ name: label, value: '1' });
  res.clearCookie(`old-${label}`);
  if (req.params.go) res.redirect(req.params.go, req.params.status);
});

getPageTitle(() => {
  failIn('getPageTitle');
  return appData.get('title');
});

addHeadElement((req) => `<meta name="first" content="${req.context.seen}">`);
addHeadElement(() => '  ');
addHeadElement(() => failIn('addHeadElement'));
addHeadElement(() => `<meta name="second" content="${label}">`);
