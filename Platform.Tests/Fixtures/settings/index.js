const appData = require('appData');

require('router').get('/', (req, res) => res.send(require('underscore').escape(appData.get('title'))));
