const hooks = require('hooks');

hooks.addHeadElement(() => '<title>Hook &amp; title</title>');
hooks.addHeadElement(() => "<link href=https://example.org/original rel='Canonical'>");
