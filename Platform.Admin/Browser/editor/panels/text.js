import { element } from '../../../../Platform.Pages/Browser/dom.js';
import { word } from '../../words.js';
import { hintOn, labelled } from '../../controls.js';
import { blockField } from './block-field.js';

/** @type {(block: import('../draft/blocks.js').Block) => import('./panel.js').Content} */
export function textPanel({ id }) {
  const name = element('input', { maxLength: 2000 });
  const update = blockField(name, id, 'name');
  return {
    element: element(
      'div',
      { className: 'panel-body stack' },
      element('p', { className: 'quiet' }, word('Editor.TextInPlace')),
      labelled(word('Editor.TextName'), name),
      hintOn(name, word('Editor.TextNameHint')),
    ),
    update,
  };
}
