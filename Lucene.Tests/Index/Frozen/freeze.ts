// Writes the frozen index of the current format version: `npm run freeze-index`. Do this once, when a version is released.
import * as fs from 'node:fs';
import * as path from 'node:path';
import * as zlib from 'node:zlib';
import { FSDirectory, NoLockFactory } from '../../../Lucene';
import { FORMAT_VERSION } from '../../../Lucene/Store/Paged/PageLayout';
import { expectedContents } from '../Model/contents';
import { writeEveryFieldType } from '../Model/everyFieldType';

const folder = path.join(__dirname, `version-${FORMAT_VERSION}`);
if (fs.existsSync(folder)) throw new Error(`${folder} exists. A released format never changes; raise FORMAT_VERSION.`);
const entries = writeEveryFieldType(FSDirectory.open(folder, NoLockFactory.INSTANCE), [1500, 150, 300]);
fs.writeFileSync(path.join(folder, 'expected.json.gz'), zlib.gzipSync(JSON.stringify(expectedContents(entries))));
console.log(`Wrote ${entries.length} documents to ${folder}.`);
