import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openIndex } from '../../../Lucene.Compat/Common/openIndex';
import { migrateIndex } from '../../../Lucene.Compat/Common/migrateIndex';
import { ByteBuffersDirectory, BytesRef, FSDirectory, PostingsEnum, TermsEnum } from '../../../Lucene/index';
import { SeededRandom } from '../../Framework/SeededRandom';
import { digestsOf, hex } from './digests';

const END = PostingsEnum.NO_MORE_DOCS;

export const FIXTURES = join(__dirname, 'fixtures');

export const indexesIn = (root) => readdirSync(root).flatMap((name) => /^(.*)\.expected\.json$/.exec(name)?.[1] ?? []);
export const expectedOf = (folder) => JSON.parse(readFileSync(`${folder}.expected.json`, 'utf8'));
export const filesOf = (folder) => new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));

export function directoryOf(files, directory = new ByteBuffersDirectory()) {
  for (const [name, bytes] of files) {
    const output = directory.createOutput(name);
    output.writeBytes(bytes, 0, bytes.length);
    output.close();
  }
  return directory;
}

/** Checks the hashes of an index, in place and migrated, and passes each of the two directories to `more`. */
export function checkBothWays(folder, more) {
  const expected = expectedOf(folder);
  const [source, target] = [FSDirectory.open(folder), new ByteBuffersDirectory()];
  migrateIndex(source, target);
  const [old, migrated] = [openIndex(source), openIndex(target)];
  try {
    for (const reader of [old, migrated]) {
      expect([reader.maxDoc(), reader.numDocs()]).toEqual([expected.maxDoc, expected.numDocs]);
      expect(digestsOf(reader, old)).toMatchObject(expected.sha256);
      more(reader, expected, old);
    }
  } finally {
    old.close();
    migrated.close();
  }
}

function occurrences(postings, count) {
  const read = () => [
    postings.nextPosition(),
    postings.startOffset(),
    postings.endOffset(),
    hex(postings.getPayload()),
  ];
  return Array.from({ length: count }, () => read().join());
}

function skippingFault(terms, random) {
  const all = new Map();
  const walk = terms.postings(null, PostingsEnum.ALL);
  while (walk.nextDoc() !== END) all.set(walk.docID(), occurrences(walk, walk.freq()));
  const docs = [...all.keys()];
  for (const stride of [3, 40, 200, docs.at(-1) >> 1]) {
    const flags = random.pick([PostingsEnum.POSITIONS, PostingsEnum.ALL, PostingsEnum.ALL]);
    const shown = (list) => list.map((each) => (flags === PostingsEnum.ALL ? each : each.split(',')[0])).join(' ');
    const postings = terms.postings(null, flags);
    for (let doc = -1, index = 0; doc !== END;) {
      const target = doc + random.between(1, stride + 1);
      while (docs[index] < target) index++;
      if ((doc = postings.advance(target)) !== (docs[index] ?? END)) return `advance(${target}) gave ${doc}`;
      const count = doc === END ? 0 : random.between(0, all.get(doc).length);
      if (count > 0 && shown(occurrences(postings, count)) !== shown(all.get(doc).slice(0, count)))
        return `document ${doc}`;
    }
  }
  return null;
}

/** Where seeking and skipping disagree with a plain walk, which the hashes have vouched for. */
export function randomAccessFaults(leaf, seeks) {
  const [random, faults] = [new SeededRandom(7), []];
  for (const { name } of leaf.getFieldInfos()) {
    const all = [];
    const terms = leaf.terms(name)?.iterator();
    while (terms?.next()) {
      all.push(hex(terms.term()));
      const fault = terms.docFreq() > 15 && skippingFault(terms, random);
      if (fault) faults.push(`${name} ${all.at(-1)}: ${fault}`);
    }
    for (let i = 0; terms && i < seeks; i++) {
      const whole = random.pick(random.fraction() < 0.3 ? all.slice(-12) : all);
      const tail = random.pick(['', '', '00', '7f', 'ed', 'ee', 'efbc', 'f0', 'f09f', 'ff']);
      const target = whole.slice(0, 2 * random.between(0, 2 + whole.length / 2)) + tail;
      const index = all.findIndex((term) => term >= target);
      const status = terms.seekCeil(new BytesRef(Buffer.from(target, 'hex')));
      const found = status === TermsEnum.SeekStatus.END ? [] : [hex(terms.term()), terms.next() && hex(terms.term())];
      const wanted = index < 0 ? [] : [all[index], all[index + 1] ?? null];
      const statusFits = (status === TermsEnum.SeekStatus.FOUND) === (all[index] === target);
      if (found.join() !== wanted.join() || !statusFits) faults.push(`${name}: seek ${target} gave ${status} ${found}`);
    }
  }
  return faults;
}

export function checkFixture(folder, seeks) {
  checkBothWays(folder, (reader, expected, old) => {
    expect(Object.fromEntries(reader.getIndexCommit().getUserData())).toEqual(expected.userData);
    if (reader === old) expect(old.leaves().flatMap((leaf) => randomAccessFaults(leaf.reader(), seeks))).toEqual([]);
  });
}
