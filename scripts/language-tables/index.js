// Records the default stop words from real Lucene, and the collation weights from the JDK. Needs a JDK and Maven.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { luceneJars } = require('tsx/cjs/api').require('../../Lucene.Tests/Oracle/jars.ts', __filename);

function record(release, ...args) {
  const command = [
    '-XX:TieredStopAtLevel=1',
    '-cp',
    luceneJars(release).join(path.delimiter),
    path.join(__dirname, 'Languages.java'),
    ...args,
  ];
  const lines = execFileSync('java', command, { encoding: 'utf8' }).split(/\r?\n/).filter(Boolean);
  return Object.fromEntries(lines.map((line) => line.split('\t')));
}

function write(name, comment, table) {
  const source = `// Written by scripts/language-tables. ${comment}\nexport const ${name}: Record<string, string> = ${JSON.stringify(table, null, 2)};\n`;
  fs.writeFileSync(path.join(__dirname, '../../Lucene/Analysis/generated', `${name}.ts`), source);
}

const stopWords = record('core', 'stop', 'core');
for (const [release, era] of [
  ['classic', 3],
  ['v4', 4],
]) {
  for (const [language, words] of Object.entries(record(release, 'stop', release))) {
    if (words !== stopWords[language]) stopWords[language in stopWords ? language + era : language] = words;
  }
}
write('stopWords', 'The lists are those of the Snowball project; see NOTICE.', stopWords);
write(
  'collationWeights',
  'An entry is a text and its three levels, in base 36.',
  record('core', '', 'es', 'fr', 'ru', 'sv'),
);
