import appResource from '@sitevision/api/server/appResource';

/** @typedef {{ id: string, title: string, weekday: number, time: string, place: string, summary: string }} CalendarEvent */

/** @returns {CalendarEvent[]} */
export const allEvents = () => JSON.parse(appResource.getContent('events.json'));

/** @param {string} id */
export const findEvent = (id) => allEvents().find((event) => event.id === id);
