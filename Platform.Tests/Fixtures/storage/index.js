const router = require('router');
const storage = require('storage');

const plain = (result) => result?.toArray?.() ?? result ?? null;

// Each call is made in one style, and tells its outcome in the same way.
router.post('/', ({ params: { store = 'people', method, given, callback } }, res) => {
  try {
    const target = store === 'votes' ? storage.getKeyValueDataStore(store) : storage.getCollectionDataStore(store);
    if (callback) target[method](...given, (error, result) => res.json(error ?? plain(result)));
    else res.json(plain(target[method](...given)));
  } catch (error) {
    res.json(error);
  }
});

router.get('/iterate', (req, res) => {
  const found = storage.getCollectionDataStore('people').find('*', 2, 1);
  const seen = [];
  found.each((error, item) => seen.push(item.name));
  found.length((error, length) => seen.push(length));
  while (found.hasNext()) seen.push(found.next().name);
  found.next((error) => seen.push(error.type));
  res.json(seen);
});
