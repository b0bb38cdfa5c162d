import { Selection } from '@tiptap/pm/state';

/**
 * @param {import('@tiptap/pm/view').EditorView} view
 * @param {{ x: number, y: number }} point In the window that the text is in.
 */
export function moveCaretTo(view, { x, y }) {
  const found = view.posAtCoords({ left: x, top: y });
  if (!found) return;

  // Beside a cell's last paragraph, the next place for a caret is in another cell.
  const place = view.state.doc.resolve(found.pos);
  view.dispatch(view.state.tr.setSelection(Selection.near(place, place.nodeAfter ? 1 : -1)));
}
