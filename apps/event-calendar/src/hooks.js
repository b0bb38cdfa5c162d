import router from '@sitevision/api/common/router';
import hooks from '@sitevision/api/server/hooks';
import { findEvent } from './events';

/** @param {import('@sitevision/api/common/router').Request} req */
const contextOf = (req) => /** @type {{ event?: import('./events').CalendarEvent }} */ (req.context);

/** @param {string} text */
const escapeHtml = (text) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

hooks.beforeRender((req, res) => {
  // Hooks get no route captures, so the id comes from the path.
  const id = req.path.match(/^\/events\/([^/]+)$/)?.[1];
  if (!id) return;

  contextOf(req).event = findEvent(id);
  // Links to an event outlive the event. Only a hook can still redirect the page.
  if (!contextOf(req).event) res.redirect(router.getUrl('/'));
});

hooks.getPageTitle((req) => contextOf(req).event?.title ?? '');

hooks.addHeadElement((req) => {
  const { event } = contextOf(req);
  return event ? `<meta name="description" content="${escapeHtml(event.summary)}">` : '';
});
