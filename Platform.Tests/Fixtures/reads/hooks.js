const hooks = require('hooks');
const read = require('/module/server/reads');

if (require('appData').get('hooked')) {
  hooks.beforeRender((req) => (req.context.early = read(req, 'hooked')));
  hooks.getPageTitle((req) => read(req, 'hooked'));
  hooks.addHeadElement((req) => `<!-- ${req.context.early} -->`);
}
