const router = require('router');
const i18n = require('i18n');
const { escape } = require('underscore');

router.get('/', (req, res) => {
  const clicks = req.session.clicks ?? 0;
  res.agnosticRender(`<button class="counter">${escape(i18n.get('clicks', clicks))}</button>`);
});

router.post('/clicks', (req, res) => {
  req.session.clicks = (req.session.clicks ?? 0) + 1;
  res.json({ clicks: req.session.clicks });
});
