module.exports = require('./_languages')(9);
