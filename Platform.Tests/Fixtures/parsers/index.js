const router = require('router');
const dates = require('DateUtil');
const notes = require('storage').getCollectionDataStore('notes');
const searcher = require('SearcherBuilder').build();

const parsers = {
  route: (text) => Router().get(text, () => {}),
  url: (text) => new URL(text, 'http://example.org/').href,
  dateFormat: (text) => dates.getDateAsString(text, new Date(0)),
  date: (text, other) => dates.parseDate(text, other),
  records: (text) => notes.find(text),
  search: (text) => searcher.search(text, 1),
};

// A refusal is an Error with a cause. A fault in the host cannot be caught, and fails the request.
router.post('/', ({ params: { inputs } }, res) => {
  const unexplained = [];
  for (const [name, parse] of Object.entries(parsers)) {
    inputs.forEach((text, index) => {
      try {
        parse(text, inputs.at(index - 1));
      } catch (error) {
        if (!(error instanceof Error && error.message)) unexplained.push([name, text]);
      }
    });
  }
  res.json(unexplained);
});

router.get('/query', (req, res) => res.json(req.query));
