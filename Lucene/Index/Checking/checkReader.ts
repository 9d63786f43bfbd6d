import type { FieldInfo } from '../../Codecs/Api/FieldInfo';
import { FixedBitSet } from '../../Util/FixedBitSet';
import type { LeafReader } from '../LeafReader';
import { checkDocValues, checkNorms, checkPoints, checkVectors } from './checkColumns';
import { checkPostings, checkTermVectors } from './checkTerms';
import { Contradiction, verifyEqual } from './verify';

const FIELD_CHECKS: [part: string, check: (reader: LeafReader, info: FieldInfo) => void][] = [
  ['postings', checkPostings],
  ['norms', checkNorms],
  ['doc values', checkDocValues],
  ['points', checkPoints],
  ['vectors', checkVectors],
];

function within(part: string, check: () => void): void {
  try {
    check();
  } catch (error) {
    throw error instanceof Contradiction ? new Contradiction(`${part}: ${error.message}`) : error;
  }
}

/** Reads all of a segment, and throws at the first thing that contradicts another. */
export function checkReader(reader: LeafReader): void {
  const live = reader.getLiveDocs();
  const infos = reader.getFieldInfos();
  verifyEqual(
    'the number of live documents',
    reader.numDocs(),
    live === null ? reader.maxDoc() : FixedBitSet.copyOf(live).cardinality(),
  );
  for (const info of infos) {
    for (const [part, check] of FIELD_CHECKS) within(`${part} of field "${info.name}"`, () => check(reader, info));
  }
  const stored = reader.storedFields();
  for (let doc = 0; doc < reader.maxDoc(); doc++) stored.document(doc);
  if (!infos.hasVectors()) return;
  within('term vectors', () => {
    // A document that failed half way is deleted, and may have its terms in one structure only.
    for (let doc = 0; doc < reader.maxDoc(); doc++) if (live?.get(doc) !== false) checkTermVectors(reader, doc);
  });
}
