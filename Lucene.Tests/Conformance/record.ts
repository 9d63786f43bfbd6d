/** `npm run conformance:record [-- filter...]`: runs scenarios on real Lucene and rewrites their recordings. */
import { recordScenarios } from '../Framework/Conformance/recordScenarios';
import { CACHE, luceneJars } from '../Oracle/jars';
import { APIS, listScenarios } from './suite';

const scenarios = listScenarios(process.argv.slice(2));

for (const api of APIS) {
  const recordings = new Map(scenarios.filter((each) => each.api === api).map((each) => [each.file, each.recording]));
  if (recordings.size === 0) continue;
  const options = { classpath: luceneJars(api), cache: CACHE, recordingFor: (file: string) => recordings.get(file)! };
  if (!recordScenarios([...recordings.keys()], options)) process.exitCode = 1;
}
