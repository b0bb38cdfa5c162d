const router = require('router');
const appData = require('appData');
const tasksOf = require('/module/server/tasks');

router.get('/', (req, res) => res.render('/', { heading: appData.get('heading'), tasks: tasksOf(req).all() }));

router.post('/tasks', (req, res) => {
  try {
    tasksOf(req).add(String(req.params.text ?? ''));
    res.json({ tasks: tasksOf(req).all() });
  } catch (refusal) {
    res.status(400).json({ message: /** @type {Error} */ (refusal).message });
  }
});

router.put('/tasks/:id', (req, res) => {
  tasksOf(req).tick(Number(req.params.id), String(req.params.done) === 'true');
  res.json({ tasks: tasksOf(req).all() });
});

router.delete('/tasks/done', (req, res) => {
  tasksOf(req).removeDone();
  res.json({ tasks: tasksOf(req).all() });
});
