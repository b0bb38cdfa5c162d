// Times are shown in the admin UI's language and the site's time zone, whatever the browser's are.

/** @type {(time: string | number, style: Intl.DateTimeFormatOptions) => string} */
function format(time, style) {
  const { lang, dataset } = document.documentElement;
  // The day comes before the month, as in the times that the server writes.
  const locale = lang === 'en' ? 'en-GB' : lang;
  try {
    return new Date(time).toLocaleString(locale, { ...style, timeZone: dataset.timeZone });
  } catch {
    // The server may know a zone that the browser does not.
    return `${new Date(time).toLocaleString(locale, { ...style, timeZone: 'UTC' })} UTC`;
  }
}

/** @param {string | number} time */
export const dateOf = (time) => format(time, { dateStyle: 'medium' });

/** @param {string | number} time */
export const timeOf = (time) => format(time, { dateStyle: 'medium', timeStyle: 'short' });
