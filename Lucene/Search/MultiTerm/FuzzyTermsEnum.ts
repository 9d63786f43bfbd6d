import { AttributeSource } from '../../Analysis/Attributes/AttributeSource';
import { FilterTermsEnum } from '../../Codecs/Api/FilterTermsEnum';
import type { Terms } from '../../Codecs/Api/Terms';
import type { Term } from '../../Index/Term';
import { MAX_EDITS } from '../../Util/Automaton/EditBands';
import { LevenshteinAcceptor } from '../../Util/Automaton/LevenshteinAcceptor';
import { countCodePoints } from '../../Util/Automaton/Utf8Shape';
import type { BytesRef } from '../../Util/BytesRef';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { BoostAttribute } from './BoostAttribute';
import { MaxNonCompetitiveBoostAttribute } from './MaxNonCompetitiveBoostAttribute';

const fround = Math.fround;

function similarity(edits: number, length: number): number {
  return edits === 0 ? 1 : fround(1 - fround(edits / length));
}

/** Refuses settings that a fuzzy search cannot have. */
export function checkFuzziness(maxEdits: number, prefixLength: number): void {
  if (!(Number.isInteger(maxEdits) && maxEdits >= 0 && maxEdits <= MAX_EDITS)) {
    throw new IllegalArgumentException(`maxEdits must be between 0 and ${MAX_EDITS}`);
  }
  if (prefixLength < 0) throw new IllegalArgumentException('prefixLength cannot be negative.');
}

/** The terms within some edits of a term, each with a boost for how similar it is. */
export class FuzzyTermsEnum extends FilterTermsEnum {
  readonly #acceptor: LevenshteinAcceptor;
  readonly #length: number;
  readonly #attributes: AttributeSource;
  readonly #boost: BoostAttribute;
  readonly #bar: MaxNonCompetitiveBoostAttribute;
  #last: BytesRef | null = null;

  /** The first `prefixLength` characters must match exactly. With `transpositions`, a swap is one edit. */
  constructor(terms: Terms, term: Term, maxEdits: number, prefixLength: number, transpositions: boolean);
  /** @internal */
  constructor(
    terms: Terms,
    term: Term,
    maxEdits: number,
    prefixLength: number,
    transpositions: boolean,
    atts?: AttributeSource,
  );
  constructor(
    terms: Terms,
    term: Term,
    maxEdits: number,
    prefixLength: number,
    transpositions: boolean,
    atts = new AttributeSource(),
  ) {
    checkFuzziness(maxEdits, prefixLength);
    const word = term.bytes();
    const acceptor = new LevenshteinAcceptor(word, maxEdits, prefixLength, transpositions);
    super(terms.intersectAcceptor(acceptor));
    this.#acceptor = acceptor;
    this.#length = countCodePoints(word.bytes, word.offset, word.length);
    this.#attributes = atts;
    this.#boost = atts.addAttribute(BoostAttribute);
    this.#bar = atts.addAttribute(MaxNonCompetitiveBoostAttribute);
    this.#narrow(null);
  }

  /** Allows skipping the terms whose boost is no higher than `boost`. */
  setMaxNonCompetitiveBoost(boost: number): void {
    this.#bar.setMaxNonCompetitiveBoost(boost);
  }

  /** The similarity of the current term: 1 less the edits per character of the shorter term. */
  getBoost(): number {
    return this.#boost.getBoost();
  }

  override attributes(): AttributeSource {
    return this.#attributes;
  }

  override next(): BytesRef | null {
    if (this.#last !== null) this.#narrow(this.#last);
    const term = (this.#last = this.in.next());
    if (term === null) return null;
    const shorter = Math.min(this.#length, countCodePoints(term.bytes, term.offset, term.length));
    this.#boost.setBoost(similarity(this.#acceptor.distance(term), shorter));
    return term;
  }

  /** Lowers the allowed edits while no term after `position` that needs them all could be kept. */
  #narrow(position: BytesRef | null): void {
    const acceptor = this.#acceptor;
    const bar = this.#bar.getMaxNonCompetitiveBoost();
    const holder = this.#bar.getCompetitiveTerm();
    for (; acceptor.maxEdits > 0; acceptor.maxEdits--) {
      const best = similarity(acceptor.maxEdits, this.#length);
      if (best > bar) return;
      if (best === bar && holder !== null && (position === null || position.compareTo(holder) < 0)) return;
    }
  }
}
