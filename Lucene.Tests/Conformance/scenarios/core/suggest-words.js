module.exports = require('./_suggesting')(9);
