import app from 'bootstrap-icons/icons/puzzle.svg' with { type: 'text' };
import archive from 'bootstrap-icons/icons/archive-fill.svg' with { type: 'text' };
import article from 'bootstrap-icons/icons/newspaper.svg' with { type: 'text' };
import close from 'bootstrap-icons/icons/x-lg.svg' with { type: 'text' };
import copy from 'bootstrap-icons/icons/copy.svg' with { type: 'text' };
import down from 'bootstrap-icons/icons/arrow-down.svg' with { type: 'text' };
import edit from 'bootstrap-icons/icons/pencil.svg' with { type: 'text' };
import file from 'bootstrap-icons/icons/paperclip.svg' with { type: 'text' };
import folder from 'bootstrap-icons/icons/folder-fill.svg' with { type: 'text' };
import globe from 'bootstrap-icons/icons/globe2.svg' with { type: 'text' };
import group from 'bootstrap-icons/icons/people.svg' with { type: 'text' };
import home from 'bootstrap-icons/icons/house-door.svg' with { type: 'text' };
import image from 'bootstrap-icons/icons/image.svg' with { type: 'text' };
import link from 'bootstrap-icons/icons/link-45deg.svg' with { type: 'text' };
import lock from 'bootstrap-icons/icons/lock-fill.svg' with { type: 'text' };
import more from 'bootstrap-icons/icons/three-dots.svg' with { type: 'text' };
import move from 'bootstrap-icons/icons/arrows-move.svg' with { type: 'text' };
import page from 'bootstrap-icons/icons/file-earmark-text.svg' with { type: 'text' };
import plus from 'bootstrap-icons/icons/plus-lg.svg' with { type: 'text' };
import sliders from 'bootstrap-icons/icons/sliders.svg' with { type: 'text' };
import tag from 'bootstrap-icons/icons/tag.svg' with { type: 'text' };
import trash from 'bootstrap-icons/icons/trash3.svg' with { type: 'text' };
import tree from 'bootstrap-icons/icons/diagram-3.svg' with { type: 'text' };
import unfold from 'bootstrap-icons/icons/chevron-right.svg' with { type: 'text' };
import up from 'bootstrap-icons/icons/arrow-up.svg' with { type: 'text' };
import upload from 'bootstrap-icons/icons/upload.svg' with { type: 'text' };
import user from 'bootstrap-icons/icons/person.svg' with { type: 'text' };

const ACTIONS = { close, copy, down, edit, lock, more, move, plus, sliders, trash, tree, unfold, up, upload };

/** @type {Record<string, string>} */
const TYPES = {
  'sv:sitePage': home,
  'sv:page': page,
  'sv:article': article,
  'sv:archive': archive,
  'sv:folder': folder,
  'sv:link': link,
  'sv:file': file,
  'sv:image': image,
  'sv:portlet': app,
  'sv:tag': tag,
  'sv:simpleUser': user,
  'sv:virtualGroup': group,
};

/** @param {string} markup */
function drawing(markup) {
  const holder = document.createElement('template');
  holder.innerHTML = markup;
  const svg = /** @type {Element} */ (holder.content.firstElementChild);
  svg.setAttribute('class', 'tree-glyph');
  svg.ariaHidden = 'true';
  return svg;
}

/** @param {keyof typeof ACTIONS} name */
export const icon = (name) => drawing(ACTIONS[name]);

/** @param {string} type A node type. Anything else is an address. */
export const typeIcon = (type) => drawing(TYPES[type] ?? globe);
