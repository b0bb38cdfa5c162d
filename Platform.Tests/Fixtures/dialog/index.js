require('router').get('/', (req, res) => res.render('/', {}));
