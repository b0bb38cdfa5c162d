// The same top-level names as in hooks.js, which shares this engine.
const appData = require('appData');
const label = appData.get('label');

const render = (req, res) => {
  console.log('rendered');
  res.send(req.context.describe?.() ?? `${label} without context`);
};
require('router').get('/', render).get('/item/:id', render);
