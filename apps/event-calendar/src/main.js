import * as React from 'react';
import { hydrateRoot } from 'react-dom/client';
import { Calendar } from './components/Calendar';

/** @type {(state: import('./components/Calendar').CalendarState, el: HTMLElement) => void} */
export default (state, el) => {
  hydrateRoot(el, <Calendar {...state} />);
};
