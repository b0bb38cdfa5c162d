const router = require('router');
const context = require('PortletContextUtil');

const label = require('appData').get('label');
const here = () => `${label} on ${context.getCurrentPage().getName()}`;

router.get('/', (req, res) => res.send(`[${here()}]`));
router.get('/portlet', (req, res) => {
  const portlet = context.getCurrentPortlet();
  res.json({
    id: portlet.getIdentifier(),
    area: portlet.getParent().getName(),
    page: require('ContentNodeUtil').getRenderableParent(portlet).getName(),
    url: router.getStandaloneUrl('/portlet'),
  });
});
router.post('/form', (req, res) => res.send(`[${req.params.name} posted to ${here()}]`));
