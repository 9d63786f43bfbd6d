import { openIndex } from '../../../Lucene.Compat/Common/openIndex';
import { BytesRef, DocValues, IOException, PostingsEnum } from '../../../Lucene/index';
import { SeededRandom } from '../../Framework/SeededRandom';
import { directoryOf, filesOf } from './support';

const END = PostingsEnum.NO_MORE_DOCS;
/** Far more steps than any fixture has values. Counting them catches an endless walk without a clock. */
const MAX_STEPS = 3_000_000;

/** Names a file, or, where the damage changed a name, the file or format that now seems to be needed. */
const CLEAR = /\b_\w+\.\w|\bsegments_\w|needs the file |of segment _\w+ uses the /;

const COLUMNS = {
  BINARY: [DocValues.getBinary, (column) => column.binaryValue()],
  NUMERIC: [DocValues.getNumeric, (column) => column.longValue()],
  SORTED: [DocValues.getSorted, (column) => column.lookupOrd(column.ordValue())],
  SORTED_SET: [DocValues.getSortedSet, (column) => column.lookupOrd(column.nextOrd())],
  SORTED_NUMERIC: [DocValues.getSortedNumeric, (column) => column.nextValue()],
};

function readTerms(field, step) {
  let postings = null;
  const terms = field?.iterator();
  while (terms?.next()) {
    postings = terms.postings(postings, PostingsEnum.ALL);
    while (step() && postings.nextDoc() !== END) {
      for (let left = field.hasPositions() ? postings.freq() : 0; left > 0 && step(); left--) {
        postings.nextPosition();
        postings.getPayload();
      }
    }
    if (terms.docFreq() > 16) terms.postings(null, PostingsEnum.POSITIONS).advance(260);
  }
}

function readAll(reader) {
  let steps = 0;
  const step = () => {
    if (++steps > MAX_STEPS) throw new Error('the walk does not end');
    return true;
  };
  for (const context of reader.leaves()) {
    const leaf = context.reader();
    for (const info of leaf.getFieldInfos()) {
      readTerms(leaf.terms(info.name), step);
      for (const text of ['1', 'w17', 'x\ufb01']) leaf.terms(info.name)?.iterator().seekCeil(new BytesRef(text));
      leaf.getNormValues(info.name);
      const [open, read] = COLUMNS[info.getDocValuesType().name()] ?? [];
      for (const column = open?.(leaf, info.name); column && column.nextDoc() !== END;) {
        for (let left = column.docValueCount?.() ?? 1; left > 0 && step(); left--) read(column);
      }
    }
    for (let doc = 0; doc < leaf.maxDoc() && step(); doc++) {
      leaf.storedFields().document(doc);
      const vectors = leaf.termVectors().get(doc);
      for (const name of vectors ?? []) readTerms(vectors.terms(name), step);
    }
  }
}

/** Damages one file at a time. Returns the errors that name no file, and how many trials ended in one that does. */
export function damageTrials(folder, trials, seed) {
  const [files, random, unclear] = [filesOf(folder), new SeededRandom(seed), []];
  // Small files hold the lengths and counts, and large ones most of the formats, so both get their share.
  const names = [...files].flatMap(([name, bytes]) => Array(bytes.length > 5000 ? 4 : 1).fill(name));
  let refused = 0;
  for (let trial = 0; trial < trials; trial++) {
    const name = random.pick(names);
    let bytes = Buffer.from(files.get(name));
    const at = random.between(0, Math.min(bytes.length - 1, random.pick([60, Infinity, Infinity])));
    const kind = random.pick(['cut', 'bit', 'bit', 'byte', 'run']);
    if (kind === 'cut') bytes = bytes.subarray(0, at);
    else if (kind === 'run') bytes.fill(random.pick([0, 0x7f, 0xff]), at, Math.min(bytes.length, at + 6));
    else bytes[at] ^= kind === 'bit' ? 1 << random.between(0, 7) : random.between(1, 255);
    let reader;
    try {
      readAll((reader = openIndex(directoryOf(new Map([...files, [name, bytes]])))));
    } catch (error) {
      if (error instanceof IOException && CLEAR.test(error.message)) refused++;
      else unclear.push(`${name}, ${kind} at ${at}: ${error.stack.split('\n').slice(0, 3).join(' ')}`);
    } finally {
      reader?.close();
    }
  }
  return { unclear, refused };
}
