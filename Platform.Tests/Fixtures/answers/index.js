const router = require('router');
const forms = require('platform/forms');

router.get('/', (req, res) => res.send(forms.getTicket()));

router.post('/:member', (req, res) => {
  try {
    res.json({ result: forms[req.params.member](req.body), members: Object.keys(forms) });
  } catch (error) {
    res.json({ error: error.message });
  }
});
