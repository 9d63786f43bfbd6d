module.exports = require('../core/_faceting')(3);
