import '../../../shared/browser/rows.js';
