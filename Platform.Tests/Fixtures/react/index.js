const router = require('router');

router.get('/', (req, res) => res.agnosticRender('<button>åäö 0</button>', { text: 'åäö' }));
