import type { FieldPostingsWriter } from '../../Codecs/Postings/FieldPostingsWriter';
import { grow } from '../../Util/Arrays';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { MAX_INT } from '../../Util/JavaNumbers';
import { TOKEN_BATCH_SIZE, type TokenBatch } from '../../Util/TokenBatch';
import type { FieldInvertState } from './FieldInvertState';
import { sortTerms } from './sortTerms';
import { TokenExtras } from './TokenExtras';
import * as pool from './TermPool';

const { TERM_BYTES, TERM_FREQ_IN_DOC, TERM_ID, TERM_LAST_DOC, TERM_LENGTH } = pool;

// The log is in units of 16 bits. The commonest terms come first and so have small ids, which take one unit.
/** This plus the high bits of an id, and then its low 16 bits. */
const LONG_ID = 0x8000;
/** The next token is this many plus one positions further than usual, up to `FAR`. */
const SKIP = 0xff00;
/** Two units follow, with the position of the next token. */
const AT_POSITION = 0xfffd;
const FAR = AT_POSITION - SKIP;
/** The next tokens are of the following document; or, if two units follow, of the one with that number. */
const NEXT_DOC = 0xfffe;
const AT_DOC = 0xffff;
const MAX_UNITS_PER_TOKEN = 5;

function putInt(log: Uint16Array, at: number, marker: number, value: number): number {
  log[at] = marker;
  log[at + 1] = value >> 16;
  log[at + 2] = value;
  return at + 3;
}

const found = new Int32Array(TOKEN_BATCH_SIZE);

/**
 * The tokens of one field in the segment being built. Adding a token only appends its term's id; one counting sort at
 * flush turns the log into postings. That beats keeping a growing list for each term, which misses the cache.
 */
export class TokenLog {
  private readonly terms = new pool.TermPool();
  private log: Uint16Array = new Uint16Array(32);
  private length = 0;
  private tokens = 0;
  private extras: TokenExtras | null = null;
  private doc = -1;
  private nextPosition = 0;

  /** Adds tokens whose `positions` are set, and counts their terms in `state`. */
  add(doc: number, batch: TokenBatch, keepsOffsets: boolean, state: FieldInvertState): void {
    const { count, positions, hasFrequencies } = batch;
    const { terms } = this;
    if (keepsOffsets || batch.hasPayloads || hasFrequencies)
      (this.extras ??= new TokenExtras()).add(this.tokens, batch);
    const log = (this.log = grow(this.log, this.length + MAX_UNITS_PER_TOKEN * count + 3));
    let { length, nextPosition } = this;
    if (doc !== this.doc) {
      if (doc === this.doc + 1) log[length++] = NEXT_DOC;
      else length = putInt(log, length, AT_DOC, doc);
      this.doc = doc;
      nextPosition = 0;
    }
    let { uniqueTermCount, maxTermFrequency } = state;
    terms.findAll(batch, found);
    const { records } = terms;
    for (let i = 0; i < count; i++) {
      const record = found[i];
      const skipped = positions[i] - nextPosition;
      if (skipped > 0 && skipped <= FAR) log[length++] = SKIP + skipped - 1;
      else if (skipped !== 0) length = putInt(log, length, AT_POSITION, positions[i]);
      nextPosition = positions[i] + 1;
      const id = records[record + TERM_ID];
      const isLong = (LONG_ID - 1 - id) >> 31;
      log[length] = (id & ~isLong) | ((LONG_ID + (id >> 16)) & isLong);
      log[length + 1] = id;
      length += 1 - isLong;
      // All ones if the document has had the term before: whether it has is too unpredictable for a branch.
      const seen = ~((records[record + TERM_LAST_DOC] - doc) >> 31);
      const freq = (records[record + TERM_FREQ_IN_DOC] & seen) + (hasFrequencies ? batch.frequencies[i] : 1);
      uniqueTermCount += seen + 1;
      records[record + TERM_LAST_DOC] = doc;
      records[record + TERM_FREQ_IN_DOC] = freq;
      if (freq > maxTermFrequency) maxTermFrequency = freq;
    }
    this.length = length;
    this.nextPosition = nextPosition;
    this.tokens += count;
    if (maxTermFrequency > MAX_INT)
      throw new IllegalArgumentException(`too many tokens for field "${state.getName()}"`);
    state.uniqueTermCount = uniqueTermCount;
    state.maxTermFrequency = maxTermFrequency;
  }

  ramBytesUsed(): number {
    return 2 * this.length + this.terms.ramBytesUsed() + (this.extras?.ramBytesUsed() ?? 0);
  }

  /** For each term id, where its tokens start once they are in the order of the terms. */
  private runStarts(sorted: Int32Array): Int32Array {
    const { log, length } = this;
    const { records } = this.terms;
    const starts = new Int32Array(sorted.length);
    for (let i = 0; i < length; i++) {
      const unit = log[i];
      if (unit < SKIP) starts[unit < LONG_ID ? unit : ((unit - LONG_ID) << 16) | log[++i]]++;
      else if (unit === AT_POSITION || unit === AT_DOC) i += 2;
    }
    for (let i = 0, start = 0; i < sorted.length; i++) {
      const id = records[sorted[i] + TERM_ID];
      const count = starts[id];
      starts[id] = start;
      start += count;
    }
    return starts;
  }

  /** Moves each token to its term's run, which leaves `runs` at their ends. */
  private scatter(runs: Int32Array, docs: Int32Array, positions: Int32Array, numbers: Int32Array | null): void {
    const { log, length } = this;
    for (let i = 0, doc = -1, position = 0, token = 0; i < length; i++) {
      const unit = log[i];
      if (unit < SKIP) {
        const at = runs[unit < LONG_ID ? unit : ((unit - LONG_ID) << 16) | log[++i]]++;
        docs[at] = doc;
        positions[at] = position++;
        if (numbers !== null) numbers[at] = token++;
      } else if (unit < AT_POSITION) {
        position += unit - SKIP + 1;
      } else if (unit === AT_POSITION) {
        position = (log[++i] << 16) | log[++i];
      } else {
        doc = unit === NEXT_DOC ? doc + 1 : (log[++i] << 16) | log[++i];
        position = 0;
      }
    }
  }

  /** Writes all terms and their postings. */
  flush(writer: FieldPostingsWriter): void {
    const { records, bytes } = this.terms;
    const extras = writer.positions.hasExtras ? (this.extras ?? new TokenExtras()) : this.extras;
    extras?.extendTo(this.tokens);
    const sorted = sortTerms(this.terms);
    const runs = this.runStarts(sorted);
    const docs = new Int32Array(this.tokens);
    const positions = new Int32Array(this.tokens);
    const numbers = extras === null ? null : new Int32Array(this.tokens);
    this.scatter(runs, docs, positions, numbers);
    for (let i = 0, at = 0; i < sorted.length; i++) {
      const record = sorted[i];
      for (const end = runs[records[record + TERM_ID]]; at < end;) {
        const start = at;
        while (++at < end && docs[at] === docs[start]);
        const freq =
          extras === null || numbers === null ? at - start : writeExtras(extras, numbers.subarray(start, at), writer);
        writer.addDoc(docs[start], freq, positions, start);
      }
      writer.finishTerm(bytes, (record + TERM_BYTES) << 2, records[record + TERM_LENGTH]);
    }
  }
}

/** Hands over the extras of a term's tokens in one document, and returns its frequency there. */
function writeExtras(extras: TokenExtras, tokens: Int32Array, writer: FieldPostingsWriter): number {
  let freq = 0;
  for (const token of tokens) {
    freq += extras.freq(token);
    if (writer.positions.hasExtras) extras.write(token, writer.positions);
  }
  return writer.features.positions ? tokens.length : Math.min(freq, MAX_INT);
}
