const router = require('router');

// Which of the given members a module has, and the values of those that are constants.
router.post('/', (req, res) => {
  const module = require(req.params.name);
  res.json(Object.fromEntries(req.params.members.filter((member) => member in module).map((member) => [member, /^[A-Z]/.test(member) ? String(module[member]) : ''])));
});
