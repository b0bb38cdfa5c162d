if (typeof define !== 'function') {
  // eslint-disable-next-line no-var -- the guard that modules written for Node have
  var define = require('amdefine')(module);
}

define(function (require) {
  return { sum: require('/module/common/numbers').one + 1 };
});
