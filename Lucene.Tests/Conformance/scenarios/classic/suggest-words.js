module.exports = require('../core/_suggesting')(3);
