const appData = require('appData');
const oauth2 = require('oauth2');

// Only at the first visit. Someone who has said no, or whose sign-in has ended, gets a link from index.js instead.
require('hooks').beforeRender((req, res) => {
  const configuration = appData.getNode('oauth2');
  if (configuration && oauth2.getAccessTokenStatus(configuration).reason === 'no_token') {
    res.redirect(oauth2.createLoginLink(configuration, req.uri, []));
  }
});
