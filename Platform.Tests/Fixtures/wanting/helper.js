module.exports = require('left-pad');

if (typeof define !== 'function') require('amdefine');
