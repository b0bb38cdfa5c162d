define((require) => {
  const ListComponent = require('ListComponent');

  return ListComponent.extend({
    tagName: 'ul',
    className: 'env-list',
    childProperty: 'tasks',
    childComponentPath: 'Task',
    filterState: ({ tasks }) => ({ tasks }),
  });
});
