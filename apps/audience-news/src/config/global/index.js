const router = require('router');
const globalAppData = require('globalAppData');
const nodeResolverUtil = require('NodeResolverUtil');
const properties = require('Properties');
const resourceLocatorUtil = require('ResourceLocatorUtil');

/** @param {unknown} nodes */
const listed = (nodes) => properties.getArray(nodes, 'jcr:uuid', 'displayName');

// The audiences are those of the group that was last saved, so the form grows once it is saved and opened again.
router.get('/', (req, res) =>
  /** @type {any} */ (res).render({
    groups: listed(resourceLocatorUtil.getTargetAudienceGroupRepository().getNodes()),
    audiences: listed(nodeResolverUtil.getTargetAudiencesResolver().resolve(globalAppData.getNode('audienceGroup'))),
  }),
);
