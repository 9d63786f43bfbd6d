module.exports = require('../core/_highlighting')(4);
module.exports.differences = { 'several values and fields/best first': 'Discrete multi-value highlighting' };
