const router = new Router();

router.get('/', async (req, res) => {
  const visits = ((await kv.get('visits')) ?? 0) + 1;
  await kv.set('visits', visits);
  res.json({ message: `${process.env.GREETING ?? 'Hello'}, ${req.query.name ?? 'world'}!`, visits });
});

router.post('/echo', (req, res) => res.status(201).json({ received: req.body }));

module.exports = router;
