module.exports = require('../core/_highlighting')(3);

module.exports.differences = { 'fragments/"herons reed" wings^2 +herons': 'SimpleSpanFragmenter' };
