/** `npm run conformance:highlight [-- seed]`: compares the best fragments with Lucene 9.12's for 500 queries on GCIDE. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { recordScenarios } from '../../Framework/Conformance/recordScenarios';
import { replayScenario } from '../../Framework/Conformance/replayScenario';
import { gcideFile } from '../../Oracle/corpora';
import { CACHE, luceneJars } from '../../Oracle/jars';

// The scenario also runs in another process.
process.env.LUCENE_TS_SEED = process.argv[2] ?? '1';
process.env.LUCENE_TS_GCIDE = gcideFile();

const scenario = join(__dirname, 'highlightGcide.js');
const recording = join(CACHE, 'highlight-gcide.json');
if (!recordScenarios([scenario], { classpath: luceneJars('core'), cache: CACHE, recordingFor: () => recording }))
  process.exit(1);

const { problems } = replayScenario(scenario, { recording, api: 'core' });
const marked = readFileSync(recording, 'utf8').split('<B>').length - 1;
console.log([...problems, `${problems.length} of 500 queries differ. Lucene marked ${marked} matches.`].join('\n'));
process.exitCode = problems.length > 0 ? 1 : 0;
