import { execFileSync } from 'node:child_process';
import * as path from 'node:path';
import { BUILD } from '../Workers/built';

test.each(['Lucene', 'Lucene.Compat/Classic', 'Lucene.Compat/V4'])(
  'requiring %s loads highlighting, and then language data, only when they are used',
  (entry) => {
    const script = `
      const loaded = (pattern) => Object.keys(require.cache).some((file) => pattern.test(file));
      const note = () => console.log(loaded(/extras-/), loaded(/stopWords|Stemming|stemmers/));
      const lucene = require(${JSON.stringify(path.join(BUILD, entry))});
      new lucene.TermQuery(new lucene.Term('body', 'heron')), new lucene.StandardAnalyzer();
      note();
      console.log(new lucene.SimpleHTMLEncoder().encodeText('<'));
      note();
      lucene.GermanAnalyzer.getDefaultStopSet();
      note();
      lucene.Highlighter = 'replaced';
      console.log(lucene.Highlighter);`;
    const output = execFileSync(process.execPath, ['-e', script], { encoding: 'utf8' });
    expect(output.split('\n')).toEqual(['false false', '&lt;', 'true false', 'true true', 'replaced', '']);
  },
);
