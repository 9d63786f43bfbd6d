module.exports = require('../core/_languages')(3);
