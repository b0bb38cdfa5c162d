import hooks from '@sitevision/api/server/hooks';
import { textOf } from '../../shared/block.js';
import { showsResults } from './place.js';

// Anyone can link to a search for any words, which would then be listed under the site's name.
hooks.addHeadElement((req) => (showsResults() && textOf(req.params.q) ? '<meta name="robots" content="noindex">' : ''));
