import { typeIcon } from './icons.js';
import { setUpOrganise } from './organise.js';
import { PageTree } from './page-tree.js';

/** @type {(selector: string, setUp: (found: any) => void) => void} */
const each = (selector, setUp) => document.querySelectorAll(selector).forEach((found) => setUp(found));

each('[data-page-tree]', (root) => new PageTree(root).start());
each('[data-organise]', setUpOrganise);
each('[data-type-icon]', (place) => place.append(typeIcon(place.dataset.typeIcon)));
