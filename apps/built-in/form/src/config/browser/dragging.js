import { draggable, dropTargetForElements } from '@atlaskit/pragmatic-drag-and-drop/element/adapter';
import { find } from './dom.js';

/** @type {(bar: Element) => HTMLElement} */
const cardOf = (bar) => /** @type {HTMLElement} */ (bar.parentElement);

/** @type {(card: Element, other: Element) => boolean} */
const comesBefore = (card, other) => Boolean(card.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING);

/**
 * Only its bar is dragged, so that the text in its controls can still be selected.
 * @param {HTMLElement} card
 * @param {(dragged: HTMLElement) => void} dropped Called when another field is dropped on this one.
 */
export function makeDraggable(card, dropped) {
  draggable({ element: find('.field-bar', card) });
  dropTargetForElements({
    element: card,
    canDrop: ({ source }) => cardOf(source.element) !== card,
    onDragEnter: ({ source }) => (card.dataset.drop = comesBefore(cardOf(source.element), card) ? 'after' : 'before'),
    onDragLeave: () => delete card.dataset.drop,
    onDrop({ source }) {
      delete card.dataset.drop;
      dropped(cardOf(source.element));
    },
  });
}
