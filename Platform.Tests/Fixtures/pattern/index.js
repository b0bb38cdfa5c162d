// The pattern comes with the request, and both styles of router must agree on it.
const pattern = req.headers['x-pattern'];
const describe = (req, res) => res.json(req.params);

if (req.headers['x-style'] === 'sitevision') require('router').get(pattern, describe);
else module.exports = new Router().get(pattern, describe);
