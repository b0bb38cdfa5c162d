import { element } from '../../../Platform.Pages/Browser/dom.js';
import { button, hintOn } from '../controls.js';
import { word } from '../words.js';

/** @typedef {{ x: number, y: number }} Point In per cent from the left and from the top. */

const CENTRE = { x: 50, y: 50 };
const CROPS = ['16:9', '1:1', '3:4'];
const STEP = 5;

/** @type {Record<string, Point>} */
const DIRECTIONS = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** @param {number} value */
const perCent = (value) => Math.min(100, Math.max(0, Math.round(value)));

/** @type {(src: string, ratio: string) => HTMLElement} */
function cropOf(src, ratio) {
  const picture = element('img', { src, alt: '', draggable: false });
  picture.style.aspectRatio = ratio.replace(':', ' / ');
  return element('span', {}, picture, ratio);
}

/** An image with a mark on what its crops keep in view, and some such crops. */
export class FocalPointField {
  #point = CENTRE;
  #changed;
  #mark = element('div', { className: 'focal-mark', role: 'slider', tabIndex: 0, ariaLabel: word('Images.Focal') });
  #frame = element('div', { className: 'focal-frame' });
  #crops = element('div', { className: 'focal-crops', ariaHidden: 'true' });
  element = element('div', { className: 'focal' });

  /**
   * @param {string} src
   * @param {(value: string) => void} changed Is given a value such as 50,30, or an empty one for the centre.
   */
  constructor(src, changed) {
    this.#changed = changed;
    this.#frame.append(element('img', { src, alt: '', draggable: false }), this.#mark);
    this.#crops.append(...CROPS.map((ratio) => cropOf(src, ratio)));
    const hint = hintOn(this.#mark, word('Images.FocalHint'));
    hint.append(' ', button(word('Images.FocalReset'), this.#reset, 'link'));
    this.element.append(this.#frame, hint, this.#crops);

    this.#frame.addEventListener('pointerdown', (event) => this.#press(event));
    this.#frame.addEventListener('pointermove', (event) => this.#follow(event));
    this.#frame.addEventListener('click', (event) => this.#release(event));
    this.#mark.addEventListener('keydown', (event) => this.#step(event));
    this.#mark.addEventListener('keyup', (event) => event.key in DIRECTIONS && this.#tell());
    this.#moveTo(CENTRE);
  }

  /** @param {string | null | undefined} value */
  show(value) {
    const [x, y] = value ? value.split(',').map(Number) : [];
    this.#moveTo(Number.isFinite(x + y) ? { x, y } : CENTRE);
  }

  #reset = () => {
    this.#moveTo(CENTRE);
    this.#tell();
  };

  /** A finger that moves scrolls the page, so only a mouse or a pen drags the mark. @param {PointerEvent} event */
  #press(event) {
    if (event.button !== 0 || event.pointerType === 'touch') return;
    this.#frame.setPointerCapture(event.pointerId);
    this.#moveToPointer(event);
  }

  /** @param {PointerEvent} event */
  #follow(event) {
    if (this.#frame.hasPointerCapture(event.pointerId)) this.#moveToPointer(event);
  }

  /** @param {MouseEvent} event */
  #release(event) {
    this.#moveToPointer(event);
    this.#mark.focus({ preventScroll: true });
    this.#tell();
  }

  /** @param {KeyboardEvent} event */
  #step(event) {
    const direction = DIRECTIONS[event.key];
    if (!direction) return;

    event.preventDefault();
    const step = event.shiftKey ? 1 : STEP;
    this.#moveTo({ x: this.#point.x + direction.x * step, y: this.#point.y + direction.y * step });
  }

  /** @param {MouseEvent} event */
  #moveToPointer({ clientX, clientY }) {
    const { left, top, width, height } = this.#frame.getBoundingClientRect();
    this.#moveTo({ x: (100 * (clientX - left)) / width, y: (100 * (clientY - top)) / height });
  }

  /** @param {Point} point */
  #moveTo(point) {
    const [x, y] = [perCent(point.x), perCent(point.y)];
    this.#point = { x, y };
    this.element.style.setProperty('--x', `${x}%`);
    this.element.style.setProperty('--y', `${y}%`);
    this.#mark.ariaValueNow = String(x);
    this.#mark.ariaValueText = word('Images.FocalAt', x, y);
  }

  #tell() {
    const { x, y } = this.#point;
    this.#changed(x === CENTRE.x && y === CENTRE.y ? '' : `${x},${y}`);
  }
}
