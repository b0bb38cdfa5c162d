define((require) => {
  const i18n = require('i18n');
  const MAX_TASKS = 50;

  // All apps share the session, so each portlet has a key of its own.
  const key = `checklist-${require('app').portletId}`;

  return (/** @type {{ session: Record<string, Task[] | undefined> }} */ { session }) => {
    const all = () => session[key] ?? [];
    return {
      all,
      /** @param {string} text */
      add(text) {
        if (!text.trim()) throw new Error(i18n.get('empty'));
        if (all().length >= MAX_TASKS) throw new Error(i18n.get('full', String(MAX_TASKS)));
        session[key] = [...all(), { id: (all().at(-1)?.id ?? 0) + 1, text: text.trim().slice(0, 100), done: false }];
      },
      /** @type {(id: number, done: boolean) => void} */
      tick(id, done) {
        session[key] = all().map((task) => (task.id === id ? { ...task, done } : task));
      },
      removeDone() {
        session[key] = all().filter((task) => !task.done);
      },
    };
  };
});
