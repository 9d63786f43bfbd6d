module.exports = require('../core/_suggesting')(4);

// These are the lookups within contexts in which any one word may match.
const reason = 'Suggestions within contexts';
module.exports.differences = { 'infix/<b>': reason, 'infix/herons ne ': reason, 'infix/stork nest': reason };
