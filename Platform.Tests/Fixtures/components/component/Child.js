define((require) => {
  const { note } = require('../module/client/notes');

  return require('Component').extend({
    tagName: 'span',
    template: require('/template/child'),
    events: { dom: { click: () => note('clicked') }, app: { ping: note }, global: { ping: note } },
    filterState() {},
    onDestroy: () => note('destroyed'),
  });
});
