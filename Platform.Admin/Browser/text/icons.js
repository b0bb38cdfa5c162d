import bookmark from 'bootstrap-icons/icons/bookmark.svg' with { type: 'text' };
import check2 from 'bootstrap-icons/icons/check2.svg' with { type: 'text' };
import eraser from 'bootstrap-icons/icons/eraser.svg' with { type: 'text' };
import image from 'bootstrap-icons/icons/image.svg' with { type: 'text' };
import link45deg from 'bootstrap-icons/icons/link-45deg.svg' with { type: 'text' };
import listOl from 'bootstrap-icons/icons/list-ol.svg' with { type: 'text' };
import listUl from 'bootstrap-icons/icons/list-ul.svg' with { type: 'text' };
import paragraph from 'bootstrap-icons/icons/paragraph.svg' with { type: 'text' };
import quote from 'bootstrap-icons/icons/quote.svg' with { type: 'text' };
import subscript from 'bootstrap-icons/icons/subscript.svg' with { type: 'text' };
import superscript from 'bootstrap-icons/icons/superscript.svg' with { type: 'text' };
import table from 'bootstrap-icons/icons/table.svg' with { type: 'text' };
import textIndentLeft from 'bootstrap-icons/icons/text-indent-left.svg' with { type: 'text' };
import textIndentRight from 'bootstrap-icons/icons/text-indent-right.svg' with { type: 'text' };
import typeBold from 'bootstrap-icons/icons/type-bold.svg' with { type: 'text' };
import typeH2 from 'bootstrap-icons/icons/type-h2.svg' with { type: 'text' };
import typeH3 from 'bootstrap-icons/icons/type-h3.svg' with { type: 'text' };
import typeH4 from 'bootstrap-icons/icons/type-h4.svg' with { type: 'text' };
import typeItalic from 'bootstrap-icons/icons/type-italic.svg' with { type: 'text' };
import { element } from '../../../Platform.Pages/Browser/dom.js';

const ICONS = {
  bookmark,
  check2,
  eraser,
  image,
  link45deg,
  listOl,
  listUl,
  paragraph,
  quote,
  subscript,
  superscript,
  table,
  textIndentLeft,
  textIndentRight,
  typeBold,
  typeH2,
  typeH3,
  typeH4,
  typeItalic,
};

/** @typedef {keyof typeof ICONS} IconName */

/** @param {IconName} name */
export const icon = (name) => element('span', { className: 'text-icon', ariaHidden: 'true', innerHTML: ICONS[name] });
