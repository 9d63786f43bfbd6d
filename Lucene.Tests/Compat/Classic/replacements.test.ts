import * as fs from 'node:fs';
import * as path from 'node:path';
import * as classic from 'lucene-ts/compat';

test('the doc comment of every classic class names its modern replacement', () => {
  const root = path.join(__dirname, '../../../Lucene.Compat/Classic');
  const classes = fs
    .readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => {
      const source = fs.readFileSync(path.join(root, file), 'utf8');
      return [...source.matchAll(/(\/\*\*(?:(?!\*\/)[^])*\*\/\n)?^export (?:abstract )?class (\w+)/gm)];
    })
    .filter(([, , name]) => name in classic);
  expect(classes.length).toBeGreaterThan(150);
  const silent = classes.filter(([, comment = '']) => !/modern|core|lucene-ts/i.test(comment));
  expect(silent.map(([, , name]) => name)).toEqual([]);
});
