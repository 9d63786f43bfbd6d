import type { FieldInfo } from '../../Codecs/Api/FieldInfo';
import { PostingsEnum } from '../../Codecs/Api/PostingsEnum';
import type { Terms } from '../../Codecs/Api/Terms';
import type { TermsEnum } from '../../Codecs/Api/TermsEnum';
import { BytesRef } from '../../Util/BytesRef';
import { FixedBitSet } from '../../Util/FixedBitSet';
import type { LeafReader } from '../LeafReader';
import { Contradiction, verify, verifyEqual, walkDocs } from './verify';

/** Every so many documents of a term, skipping there is compared with walking there. */
const SKIP_SAMPLE = 97;

function checkPositions(postings: PostingsEnum, terms: Terms): void {
  for (let left = postings.freq(), previous = 0; left > 0; left--) {
    const position = postings.nextPosition();
    if (position < previous)
      throw new Contradiction(`position ${position} follows ${previous} in document ${postings.docID()}`);
    previous = position;
    if (terms.hasPayloads()) postings.getPayload()?.isValid();
    if (terms.hasOffsets() && !(postings.startOffset() >= 0 && postings.endOffset() >= postings.startOffset())) {
      throw new Contradiction(
        `the offsets are ${postings.startOffset()} to ${postings.endOffset()} in document ${postings.docID()}`,
      );
    }
  }
}

/** The skip data must lead where walking led, and the impacts must cover what is there. */
function checkSkipping(each: TermsEnum, samples: readonly (readonly [doc: number, freq: number])[]): void {
  const skipping = each.impacts(PostingsEnum.FREQS);
  for (const [doc, freq] of samples) {
    skipping.advanceShallow(doc);
    const impacts = skipping.getImpacts();
    for (let level = 0; level < impacts.numLevels(); level++) {
      const covers =
        impacts.getDocIdUpTo(level) >= doc && impacts.getImpacts(level).some((impact) => impact.freq >= freq);
      verify(covers, () => `the impacts do not cover the frequency ${freq} of document ${doc}`);
    }
    verifyEqual('the document that skipping reaches', doc, skipping.advance(doc));
    verifyEqual(`the frequency of document ${doc} after skipping`, freq, skipping.freq());
  }
}

/** Walks all terms and postings of a field against their statistics. */
function checkTerms(terms: Terms, maxDoc: number): void {
  const seen = new FixedBitSet(maxDoc);
  const [each, seeker] = [terms.iterator(), terms.iterator()];
  const totals = { size: 0, docFreq: 0, freq: 0 };
  let previous: BytesRef | null = null;
  let postings: PostingsEnum | null = null;
  for (let next = each.next(); next !== null; next = each.next()) {
    const term = BytesRef.deepCopyOf(next);
    const docs: PostingsEnum = (postings = each.postings(postings, PostingsEnum.ALL));
    const samples: [number, number][] = [];
    let [freq, visited] = [0, 0];
    try {
      verify(previous === null || previous.compareTo(term) < 0, () => 'it is out of order');
      verify(seeker.seekExact(term), () => 'seeking does not find it');
      const docFreq = walkDocs(docs, maxDoc, (doc) => {
        if (!(docs.freq() > 0)) throw new Contradiction(`document ${doc} has the frequency ${docs.freq()}`);
        freq += docs.freq();
        seen.set(doc);
        if (++visited % SKIP_SAMPLE === 0) samples.push([doc, docs.freq()]);
        if (terms.hasPositions()) checkPositions(docs, terms);
      });
      verifyEqual('docFreq', each.docFreq(), docFreq);
      verifyEqual('docFreq after seeking', seeker.docFreq(), docFreq);
      verifyEqual('totalTermFreq', each.totalTermFreq(), freq);
      if (samples.length > 0) checkSkipping(each, samples);
    } catch (error) {
      throw error instanceof Contradiction ? new Contradiction(`term ${term.toString()}: ${error.message}`) : error;
    }
    totals.size++;
    totals.docFreq += visited;
    totals.freq += freq;
    previous = term;
  }
  if (terms.size() !== -1) verifyEqual('the number of terms', terms.size(), totals.size);
  verifyEqual('sumDocFreq', terms.getSumDocFreq(), totals.docFreq);
  verifyEqual('sumTotalTermFreq', terms.getSumTotalTermFreq(), totals.freq);
  verifyEqual('docCount', terms.getDocCount(), seen.cardinality());
  verifyEqual('the last term', terms.getMax()?.toString(), previous?.toString());
}

export function checkPostings(reader: LeafReader, info: FieldInfo): void {
  const terms = reader.terms(info.name);
  if (terms === null) return;
  verifyEqual('the presence of frequencies', info.hasFreqs(), terms.hasFreqs());
  verifyEqual('the presence of positions', info.hasPositions(), terms.hasPositions());
  verifyEqual('the presence of offsets', info.hasOffsets(), terms.hasOffsets());
  checkTerms(terms, reader.maxDoc());
}

/** The term vectors of a live document must agree with the postings. */
export function checkTermVectors(reader: LeafReader, doc: number): void {
  const fields = reader.termVectors().get(doc);
  for (const field of fields ?? []) {
    verify(
      reader.getFieldInfos().fieldInfo(field)?.hasVectors() === true,
      () => `field "${field}" should have no term vectors`,
    );
    const vector = fields?.terms(field)?.iterator();
    const terms = reader.terms(field);
    const indexed = terms?.iterator();
    for (let term = vector?.next(); vector && term; term = vector.next()) {
      const where = `term ${term.toString()} of field "${field}" in document ${doc}`;
      const postings = indexed?.seekExact(term) ? indexed.postings() : null;
      verify(postings !== null && postings.advance(doc) === doc, () => `${where} is not in the postings`);
      if (terms?.hasFreqs()) verifyEqual(`the frequency of ${where}`, vector.totalTermFreq(), postings.freq());
    }
  }
}
