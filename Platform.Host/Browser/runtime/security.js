import { page } from './page-data.js';

export const security = {
  csrf: {
    getToken: () => page.csrfToken,
    getHeaderName: () => 'X-CSRF-Token',
    getParameterName: () => 'sv.csrfToken',
  },
};
