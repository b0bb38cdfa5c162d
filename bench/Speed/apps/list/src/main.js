import { hydrateRoot } from 'react-dom/client';
import { list } from './list';

export default (state, el) => hydrateRoot(el, list(state.items));
