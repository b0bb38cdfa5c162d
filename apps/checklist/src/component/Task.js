define((require) => {
  const Component = require('Component');
  const server = require('/module/client/server');

  return Component.extend({
    tagName: 'li',
    template: require('/template/task'),

    // With a store listener of its own, the list leaves it alone when it is ticked, and it keeps the focus.
    events: { dom: { 'change input': 'tick' }, store: 'setState' },
    filterState: (state, options) => state.tasks.find((/** @type {Task} */ task) => task.id === options.id),

    /** @param {{ currentTarget: HTMLInputElement }} event */
    tick({ currentTarget: box }) {
      server.tick(this.state.id, box.checked).fail(() => (box.checked = !box.checked));
    },
  });
});
