module.exports = (host) => require('./_gaps')(host, host.lucene.Version.LUCENE_36, host.lucene.IndexReader);
