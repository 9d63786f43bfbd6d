module.exports = (host) => require('../classic/_gaps')(host, host.lucene.Version.LATEST, host.lucene.DirectoryReader);
