const router = require('router');
const appData = require('appData');
const locator = require('ResourceLocatorUtil');
const properties = require('Properties');
const resolvers = require('NodeResolverUtil');
const audiences = require('TargetAudienceUtil');

const names = (iterator) => {
  const found = [];
  while (iterator.hasNext()) found.push(iterator.next().getName());
  return found;
};

router.get('/node', (req, res) => {
  const node = locator.getNodeByIdentifier(req.params.id);
  res.json({
    node: node && {
      type: node.getPrimaryNodeType().getName(),
      parent: properties.get(node.getParent(), 'displayName'),
      children: names(node.getNodes()),
      same: node === locator.getNodeByPath(node.getPath()),
    },
  });
});

router.get('/properties', ({ params: { id } }, res) =>
  res.json({
    one: properties.get(id, 'displayName'),
    escaped: properties.getEscaped(id, 'displayName'),
    several: properties.get(id, 'URI', 'floor', 'missing'),
    missing: properties.get(id, 'missing'),
    raw: locator.getNodeByIdentifier(id).getProperty('floor').getLong(),
    tags: names(resolvers.getTagsResolver().resolve(locator.getNodeByIdentifier(id)).iterator()),
  }),
);

router.get('/settings', (req, res) =>
  res.json({
    name: appData.get('page', 'displayName'),
    list: appData.getArray('pages').map((node) => node.getName()),
    external: appData.get('link', 'URI'),
    colour: appData.get('colour', 'htmlHexValue'),
  }),
);

router.get('/audiences', (req, res) => {
  const all = resolvers.getTargetAudiencesResolver().resolve(locator.getNodeByIdentifier(req.params.id));
  const mine = audiences.resolveFrom(all);
  res.json({ all: names(all.iterator()), size: mine.size(), first: mine.isEmpty() ? null : mine.get(0).getName() });
});
