const router = require('router');

router.get('/', (req, res) => res.json(req.session));
router.put('/', (req, res) => res.json(Object.assign(req.session, req.params)));
router.post('/push', (req) => req.session.list.push(req.params.item));
router.post('/large', (req) => (req.session.large = 'x'.repeat(100001)));
router.delete('/:key', (req) => delete req.session[req.params.key]);
router.post('/update', (req, res) => {
  req.session.local = 1;
  res.json({ same: req.updateSession() === req.session, session: req.session });
});
router.post('/invalidate', (req, res) => {
  req.invalidateSession();
  res.json(Object.assign(req.session, req.params));
});
