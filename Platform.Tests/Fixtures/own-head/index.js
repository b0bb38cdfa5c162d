require('router').get('/', (req, res) => res.send(`<meta content="The app's" name="og:title">`));
