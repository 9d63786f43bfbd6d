// One step on a build of lucene-ts. It prints its seconds as TimedLucene.java does, and for a search the results too.
const { readFileSync } = require('node:fs');

const [entry, api, step, source, target] = process.argv.slice(2);
const lucene = require(entry);
const { NumericRangeQuery } = lucene;
const version = api === 'classic' ? [lucene.Version.LUCENE_36] : [];
const ratioStep = api === 'classic' ? [8] : [];

class NumberParser extends lucene.QueryParser {
  getRangeQuery(field, low, high, ...ends) {
    const range = [Number(low), Number(high), ends[0], ends.at(-1)];
    if (field === 'length') return NumericRangeQuery.newIntRange(field, ...range);
    if (field === 'ratio') return NumericRangeQuery.newDoubleRange(field, ...ratioStep, ...range);
    return super.getRangeQuery(field, low, high, ...ends);
  }
}

function search(queries) {
  const reader = (api === 'classic' ? lucene.IndexReader : lucene.DirectoryReader).open(
    lucene.FSDirectory.open(source),
  );
  const searcher = new lucene.IndexSearcher(reader);
  const analyzer = new lucene.StandardAnalyzer(...version);
  return queries.map((text) => {
    try {
      const query = new NumberParser(...version, 'body', analyzer).parse(text);
      const top = searcher.search(query, 10);
      const hits = top.scoreDocs.map((hit) => `${searcher.doc(hit.doc).get('id')} ${hit.score}`);
      return [query.toString(), top.totalHits, ...hits].join('\t');
    } catch (error) {
      return /^(ParseException|TooMany\w+)$/.test(error.name) ? error.name : error.stack;
    }
  });
}

const [clock, processor] = [performance.now(), process.cpuUsage()];
const result = step === 'migrate' ? lucene.migrateIndex(source, target) : search(JSON.parse(readFileSync(0, 'utf8')));
const { user, system } = process.cpuUsage(processor);
const megabytes = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify([(performance.now() - clock) / 1e3, (user + system) / 1e6, megabytes, result]));
