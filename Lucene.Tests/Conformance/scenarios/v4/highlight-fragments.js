module.exports = require('../core/_highlighting')(4);
