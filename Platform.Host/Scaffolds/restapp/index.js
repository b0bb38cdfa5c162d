const router = require('router');

router.get('/', (req, res) => res.json({ message: `Hello, ${req.params.name ?? 'world'}!` }));

router.post('/echo', (req, res) => res.status(201).json({ received: req.params }));
