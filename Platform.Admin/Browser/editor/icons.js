import answers from 'bootstrap-icons/icons/inbox.svg' with { type: 'text' };
import app from 'bootstrap-icons/icons/puzzle.svg' with { type: 'text' };
import area from 'bootstrap-icons/icons/layout-text-window.svg' with { type: 'text' };
import back from 'bootstrap-icons/icons/arrow-left.svg' with { type: 'text' };
import close from 'bootstrap-icons/icons/x-lg.svg' with { type: 'text' };
import desktop from 'bootstrap-icons/icons/display.svg' with { type: 'text' };
import done from 'bootstrap-icons/icons/check2.svg' with { type: 'text' };
import down from 'bootstrap-icons/icons/arrow-down.svg' with { type: 'text' };
import duplicate from 'bootstrap-icons/icons/copy.svg' with { type: 'text' };
import external from 'bootstrap-icons/icons/box-arrow-up-right.svg' with { type: 'text' };
import grip from 'bootstrap-icons/icons/grip-vertical.svg' with { type: 'text' };
import history from 'bootstrap-icons/icons/clock-history.svg' with { type: 'text' };
import image from 'bootstrap-icons/icons/image.svg' with { type: 'text' };
import inherited from 'bootstrap-icons/icons/diagram-2.svg' with { type: 'text' };
import links from 'bootstrap-icons/icons/link-45deg.svg' with { type: 'text' };
import more from 'bootstrap-icons/icons/three-dots.svg' with { type: 'text' };
import move from 'bootstrap-icons/icons/arrows-move.svg' with { type: 'text' };
import offline from 'bootstrap-icons/icons/eye-slash.svg' with { type: 'text' };
import organise from 'bootstrap-icons/icons/lock.svg' with { type: 'text' };
import page from 'bootstrap-icons/icons/file-earmark-text.svg' with { type: 'text' };
import pause from 'bootstrap-icons/icons/pause-circle.svg' with { type: 'text' };
import phone from 'bootstrap-icons/icons/phone.svg' with { type: 'text' };
import plus from 'bootstrap-icons/icons/plus-lg.svg' with { type: 'text' };
import preview from 'bootstrap-icons/icons/eye.svg' with { type: 'text' };
import redo from 'bootstrap-icons/icons/arrow-clockwise.svg' with { type: 'text' };
import remove from 'bootstrap-icons/icons/trash3.svg' with { type: 'text' };
import row from 'bootstrap-icons/icons/layout-three-columns.svg' with { type: 'text' };
import schedule from 'bootstrap-icons/icons/calendar-event.svg' with { type: 'text' };
import settings from 'bootstrap-icons/icons/sliders.svg' with { type: 'text' };
import text from 'bootstrap-icons/icons/text-left.svg' with { type: 'text' };
import translate from 'bootstrap-icons/icons/translate.svg' with { type: 'text' };
import undo from 'bootstrap-icons/icons/arrow-counterclockwise.svg' with { type: 'text' };
import up from 'bootstrap-icons/icons/arrow-up.svg' with { type: 'text' };
import warning from 'bootstrap-icons/icons/exclamation-triangle.svg' with { type: 'text' };
import { element } from '../../../Platform.Pages/Browser/dom.js';

const ICONS = {
  answers,
  app,
  area,
  back,
  close,
  desktop,
  done,
  down,
  duplicate,
  external,
  grip,
  history,
  image,
  inherited,
  links,
  more,
  move,
  offline,
  organise,
  page,
  pause,
  phone,
  plus,
  preview,
  redo,
  remove,
  row,
  schedule,
  settings,
  text,
  translate,
  undo,
  up,
  warning,
};

/** @typedef {keyof typeof ICONS} IconName */

/** @param {IconName} name */
export const icon = (name) => element('span', { className: 'icon', ariaHidden: 'true', innerHTML: ICONS[name] });
