define((require, exports, module) => {
  module.exports = { first: require('underscore').first([7, 8]) };
});
