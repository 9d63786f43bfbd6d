module.exports = require('../core/_suggesting')(4);
