const router = require('router');

router.get('/', (req, res) => res.render({ sizes: ['S', '<L>'] }));
router.post('/echo', (req, res) => res.json({ said: req.params.say }));
