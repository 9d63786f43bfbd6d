/** The Node process that the JVM starts. Its arguments: the Lucene version, then pairs of scenario and recording. */
import { Console } from 'node:console';
import { writeRecording } from '../Recording';
import { loadScenario, runScenario } from '../runScenario';
import { Jvm, TypedNumber } from './Jvm';

// Standard output belongs to the bridge.
globalThis.console = new Console(process.stderr);

const jvm = new Jvm();
const [source, ...files] = process.argv.slice(2);

for (let i = 0; i < files.length; i += 2) {
  try {
    const { values, failures } = runScenario(loadScenario(files[i]), {
      findClass: (name) => jvm.findClass(name),
      typedNumber: (type, value) => new TypedNumber(type, value),
      isRecordable: (error) => jvm.idOf(error) !== undefined,
    });
    if (failures.length > 0) throw failures.join('\n');
    writeRecording(files[i + 1], { source, values });
    console.error(`${files[i]}: recorded ${values.size} values`);
  } catch (error) {
    console.error(`${files[i]}: not recorded\n${(error as Error).stack ?? error}`);
    process.exitCode = 1;
  }
}
