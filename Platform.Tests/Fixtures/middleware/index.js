const { get, use } = require('router');

use((req, res, next) => {
  console.log('middleware ran');
  req.data = [`first ${req.params.id}`];
  if (req.params.id === 'stop') return res.status(403);
  next();
});

get('/:id', (req, res) => res.json([...req.data, 'route']));

use((req, res, next) => {
  req.data.push('second');
  next();
});
