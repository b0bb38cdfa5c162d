import underscore from 'underscore';

window.platformLibraries.components.underscore = underscore;
