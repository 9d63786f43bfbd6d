module.exports = require('./_highlighting')(9);
