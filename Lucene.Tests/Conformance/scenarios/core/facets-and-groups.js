module.exports = require('./_faceting')(9);
