define((require) => {
  const $ = require('jquery');

  return require('Component').extend({
    template: require('/template/main'),
    events: { dom: { 'click [data-open]': 'open' } },
    open: () => $('#ask').envDialog('show'),
  });
});
