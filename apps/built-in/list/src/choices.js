export const KINDS = ['all', 'articles', 'pages'];
export const LAYOUTS = ['cards', 'rows'];
export const ORDERS = ['newest', 'oldest', 'name', 'tree'];
export const MAX_COUNT = 100;
