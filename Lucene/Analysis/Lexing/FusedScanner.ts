import { type FusedTokenizer, TOKEN_BATCH_SIZE, type TokenBatch } from '../../Util/TokenBatch';
import { encodeCodePoint, MAX_UTF8_BYTES_PER_CHAR } from '../../Util/Utf8';
import { lowerCaseOf } from '../Unicode/Character';
import * as roles from './AsciiRoles';
import { ACRONYM, DOTTED_HOST, tidyClassicTerm } from './ClassicTerms';
import { type ScanOptions, Scanner } from './Scanner';
import { StopTable } from './StopTable';
import { isPossessive } from '../English/EnglishPossessiveFilter';

const imul = Math.imul;
const { OTHER, STARTS_NOTHING, STARTS_NO_ASCII, ENDS_WORD, MAY_END_WORD, ENDS_GAP } = roles;
const BATCH_SIZE = TOKEN_BATCH_SIZE;
/** Longer words go to the scanner, so that the plain loop never has to check for room. */
const MAX_PLAIN_WORD = 48;
const PLAIN_BYTES = (BATCH_SIZE + 1) * MAX_PLAIN_WORD;

/** A stock analyzer's chain, as data. */
export interface FusedOptions extends ScanOptions {
  readonly lowerCase: boolean;
  /** Whether the chain has a ClassicFilter. */
  readonly tidiesTerms?: boolean;
  /** Whether `example.com.` passes for an acronym, as before Lucene 2.4. */
  readonly hostsAreAcronyms?: boolean;
  /** Whether the chain has an EnglishPossessiveFilter. */
  readonly dropsPossessives?: boolean;
  readonly stopWords?: Iterable<string>;
  /** Whether stop words vanish without leaving a gap, as before Lucene 2.9. */
  readonly closesStopGaps?: boolean;
  /** Whether a gap at the end of a value is forgotten, as before Lucene 4.4. */
  readonly closesFinalGap?: boolean;
}

/**
 * Tokenizes, lower-cases, encodes, hashes and drops stop words in one pass. Plain ASCII words take a tight loop; at
 * anything else the grammar's scanner takes over for one token.
 */
export class FusedScanner implements FusedTokenizer {
  readonly #options: FusedOptions;
  readonly #scanner: Scanner;
  readonly #roles: Uint8Array;
  readonly #stopWords: StopTable | null;
  /** What a stop word leaves of its increment: all bits or none. */
  readonly #gapMask: number;
  readonly #maxPlainWord: number;
  #position = 0;
  /** The positions that removed tokens have taken since the last one kept. */
  #gap = 0;

  constructor(options: FusedOptions) {
    const stopWords = [...(options.stopWords ?? [])];
    this.#options = options;
    this.#scanner = new Scanner(options);
    this.#roles = roles.asciiRoles(this.#scanner.grammar, options.lowerCase);
    this.#stopWords = stopWords.length > 0 ? new StopTable(stopWords) : null;
    this.#gapMask = options.closesStopGaps ? 0 : -1;
    this.#maxPlainWord = Math.max(0, Math.min(MAX_PLAIN_WORD, options.maxTokenLength));
  }

  reset(text: string): void {
    this.#scanner.reset(text);
    this.#position = this.#gap = 0;
  }

  fill(batch: TokenBatch): boolean {
    const text = this.#scanner.text;
    batch.count = 0;
    batch.hasPayloads = batch.hasFrequencies = false;
    if (batch.bytes.length < PLAIN_BYTES) batch.reserveBytes(PLAIN_BYTES);
    while (this.#position < text.length) {
      if (batch.count === BATCH_SIZE) return true;
      if (this.#addPlainWords(text, batch)) this.#addScannedToken(text, batch);
    }
    batch.finalIncrement = this.#options.closesFinalGap ? 0 : this.#gap;
    batch.finalOffset = text.length;
    this.#scanner.reset('');
    return false;
  }

  /** Runs until the text ends or the batch is full (false), or until the scanner is needed (true). */
  #addPlainWords(text: string, batch: TokenBatch): boolean {
    const { bytes, bounds, hashes, increments, startOffsets, endOffsets } = batch;
    const roleOf = this.#roles;
    const stopWords = this.#stopWords;
    const maxWord = this.#maxPlainWord;
    const length = text.length;
    let count = batch.count;
    let termStart = bounds[count];
    let gap = this.#gap;
    let i = this.#position;
    let stuck = false;
    while (i < length) {
      let unit = text.charCodeAt(i);
      let role = unit < 0x80 ? roleOf[unit] : OTHER;
      if (role >= OTHER) {
        if ((role & STARTS_NOTHING) === 0) {
          stuck = (role & STARTS_NO_ASCII) === 0 || (i + 1 < length && text.charCodeAt(i + 1) >= 0x80);
          if (stuck) break;
        }
        i++;
        continue;
      }

      const limit = length - i > maxWord ? i + maxWord : length;
      let termEnd = termStart;
      let hash = 0;
      let end = i;
      do {
        bytes[termEnd++] = role;
        hash = (imul(hash, 31) + role) | 0;
        if (++end >= limit) {
          role = end === length && end === limit ? OTHER | ENDS_WORD : OTHER;
          break;
        }
        unit = text.charCodeAt(end);
        role = unit < 0x80 ? roleOf[unit] : OTHER;
      } while (role < OTHER);
      if ((role & ENDS_WORD) === 0) {
        stuck = (role & MAY_END_WORD) === 0 || !this.#endsGap(text, end + 1);
        if (stuck) break;
      }

      if (stopWords !== null && stopWords.has(hash, bytes, termStart, termEnd)) {
        gap = (gap + 1) & this.#gapMask;
      } else {
        hashes[count] = hash;
        increments[count] = gap + 1;
        startOffsets[count] = i;
        endOffsets[count] = end;
        bounds[++count] = termStart = termEnd;
        gap = 0;
      }
      i = (role & STARTS_NOTHING) === 0 ? end : end + 1;
      if (count === BATCH_SIZE) break;
    }
    batch.count = count;
    this.#gap = gap;
    this.#position = i;
    return stuck;
  }

  #endsGap(text: string, index: number): boolean {
    if (index === text.length) return true;
    const unit = text.charCodeAt(index);
    return unit < 0x80 && (this.#roles[unit] & (OTHER | ENDS_GAP)) === (OTHER | ENDS_GAP);
  }

  #addScannedToken(text: string, batch: TokenBatch): void {
    const scanner = this.#scanner;
    const start = this.#position;
    scanner.dropped = 0;
    const found = scanner.tryAt(start);
    const end = (this.#position = scanner.position);
    this.#gap += scanner.dropped;
    if (!found) return;

    const { lowerCase, dropsPossessives, tidiesTerms, hostsAreAcronyms } = this.#options;
    const count = batch.count;
    const termStart = batch.bounds[count];
    const room = termStart + (end - start) * MAX_UTF8_BYTES_PER_CHAR + PLAIN_BYTES;
    const bytes = batch.bytes.length >= room ? batch.bytes : batch.reserveBytes(room);
    let termEnd = termStart;
    const isOwner =
      dropsPossessives && end - start >= 2 && isPossessive(text.charCodeAt(end - 2), text.charCodeAt(end - 1));
    const last = isOwner ? end - 2 : end;
    for (let i = start; i < last; i++) {
      let codePoint = text.charCodeAt(i);
      if ((codePoint & 0xfc00) === 0xd800 && i + 1 < last) {
        codePoint = text.codePointAt(i) as number;
        if (codePoint > 0xffff) i++;
      }
      termEnd = encodeCodePoint(lowerCase ? lowerCaseOf(codePoint) : codePoint, bytes, termEnd);
    }
    if (tidiesTerms) {
      const isHost = scanner.type === DOTTED_HOST;
      if (isHost && !hostsAreAcronyms) termEnd--;
      else termEnd = tidyClassicTerm(isHost ? ACRONYM : scanner.type, bytes, termStart, termEnd);
    }
    let hash = 0;
    for (let i = termStart; i < termEnd; i++) hash = (imul(hash, 31) + bytes[i]) | 0;

    if (this.#stopWords !== null && this.#stopWords.has(hash, bytes, termStart, termEnd)) {
      this.#gap = (this.#gap + 1) & this.#gapMask;
      return;
    }
    batch.hashes[count] = hash;
    batch.increments[count] = this.#gap + 1;
    batch.startOffsets[count] = start;
    batch.endOffsets[count] = end;
    batch.bounds[++batch.count] = termEnd;
    this.#gap = 0;
  }
}
