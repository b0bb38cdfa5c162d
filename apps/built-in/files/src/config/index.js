require('router').get('/', (req, res) => /** @type {any} */ (res).render({}));
