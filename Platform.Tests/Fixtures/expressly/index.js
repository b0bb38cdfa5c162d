import { Router } from '@fastly/expressly';

const router = new Router();

router.use((error, req, res) => {
  if (error.status === 404) res.send('Page not found!');
  if (error.status === 405) res.withStatus(405).send(`No ${req.method}`);
});
router.use(async (req, res) => res.set('X-First', await 'ran') && undefined);
router.use('/private', (req, res) => {
  res.status = 401;
  res.send('Sign in');
});

router.get('/hello', async (req, res) => res.send('Hello'));
router.route(['GET', 'POST'], '/both', (req, res) => res.end(req.method));
router.purge('/assets/(.*)', (req, res) => res.send(req.params[0]));
router.get(/.*fly$/, (req, res) => res.send(req.path));
router.get('/quiet', (req, res) => (res.status = 202));
router.get('/throw', () => {
  throw new Error('secret cause');
});

router.listen();
