define((require) => {
  const Component = require('Component');
  const server = require('/module/client/server');

  return Component.extend({
    tagName: 'section',
    className: 'checklist',
    template: require('/template/main'),
    events: { dom: { 'submit form': 'add' } },
    filterState: ({ heading }) => ({ heading }),

    /** @param {Event} event */
    add(event) {
      event.preventDefault();
      const field = this.$('[name=text]');
      server.add(field.val()).done(() => field.val(''));
    },
  });
});
