module.exports = require('./_highlighting')(9);
module.exports.differences = { 'several values and fields/best first': 'Discrete multi-value highlighting' };
