import { Scorable } from '../../../Lucene/Search/Scorable';
import { ScoreMode } from '../../../Lucene/Search/ScoreMode';
import { Scorer } from '../../../Lucene/Search/Scorer';
import { TwoPhaseIterator } from '../../../Lucene/Search/TwoPhaseIterator';
import { DocIdSetIterator, NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import { forked, type Random } from '../Random';
import { fail } from '../verdicts';

/** Checks each move of an iterator, from both sides, and reports it. */
class AssertingIterator extends DocIdSetIterator {
  constructor(
    private readonly inner: DocIdSetIterator,
    private readonly owner: string,
    private readonly moved: (doc: number) => void,
  ) {
    super();
  }

  docID(): number {
    return this.inner.docID();
  }

  nextDoc(): number {
    const from = this.docID();
    if (from === NO_MORE_DOCS) fail(`nextDoc() was called on ${this.owner} after its last document`);
    return this.arrive('nextDoc()', from + 1, this.inner.nextDoc());
  }

  advance(target: number): number {
    const from = this.docID();
    if (target <= from) fail(`advance(${target}) was called on ${this.owner}, which is already at ${from}`);
    return this.arrive(`advance(${target})`, target, this.inner.advance(target));
  }

  private arrive(call: string, least: number, doc: number): number {
    if (!Number.isInteger(doc) || doc < least) fail(`${call} of ${this.owner} gave ${doc}; expected ${least} or more`);
    if (doc !== this.docID()) fail(`${call} of ${this.owner} gave ${doc}, but docID() is ${this.docID()}`);
    this.moved(doc);
    return doc;
  }

  cost(): number {
    const cost = this.inner.cost();
    return cost >= 0 ? cost : fail(`the cost of ${this.owner} is ${cost}`);
  }
}

class AssertingTwoPhase extends TwoPhaseIterator {
  constructor(
    approximation: DocIdSetIterator,
    private readonly confirm: () => boolean,
    private readonly cost: number,
  ) {
    super(approximation);
  }

  matches(): boolean {
    return this.confirm();
  }

  matchCost(): number {
    return this.cost;
  }
}

/** Wraps a scorer, and fails when either it or its caller breaks the contract of iterators, scores or score bounds. */
export class AssertingScorer extends Scorer {
  readonly #inner: Scorer;
  readonly #mode: ScoreMode;
  readonly #random: Random;
  readonly #name: string;
  readonly #iterator: DocIdSetIterator;
  readonly #twoPhase: TwoPhaseIterator | null;
  #state: 'off' | 'candidate' | 'match' = 'off';
  #shallowTarget = -1;
  #minScore = 0;
  /** The last bound that was promised, and the documents that it covers. */
  #bound = { from: 0, upTo: -1, score: Infinity };

  private constructor(random: Random, inner: Scorer, mode: ScoreMode) {
    super(inner.getWeight());
    this.#inner = inner;
    this.#mode = mode;
    this.#random = random;
    this.#name = inner.constructor.name || 'a scorer';
    if (inner.docID() !== -1) fail(`${this.#name} starts at ${inner.docID()}, not at -1`);
    this.#iterator = new AssertingIterator(inner.iterator(), this.#name, (doc) => this.#moved(doc, 'match'));
    const twoPhase = inner.twoPhaseIterator();
    this.#twoPhase = twoPhase == null ? null : this.#wrapTwoPhase(twoPhase);
  }

  /** `scorer` with checks, or null for null. `scoreMode` is that of its weight. */
  static wrap(random: Random | number, scorer: Scorer | null, scoreMode: ScoreMode): Scorer | null {
    return scorer == null ? null : new AssertingScorer(forked(random), scorer, scoreMode);
  }

  /** The wrapped scorer. */
  getIn(): Scorer {
    return this.#inner;
  }

  #moved(doc: number, state: 'candidate' | 'match'): void {
    if (this.#inner.docID() !== doc) fail(`${this.#name} is at ${this.#inner.docID()}, but its iterator at ${doc}`);
    this.#state = doc === NO_MORE_DOCS ? 'off' : state;
  }

  #wrapTwoPhase(inner: TwoPhaseIterator): TwoPhaseIterator {
    if (!(inner.matchCost() >= 0)) fail(`the match cost of ${this.#name} is ${inner.matchCost()}`);
    const candidates = new AssertingIterator(inner.approximation(), this.#name, (doc) => this.#moved(doc, 'candidate'));
    const confirm = (): boolean => {
      const doc = this.docID();
      if (this.#state !== 'candidate')
        fail(`matches() was called on ${this.#name} twice, or off a candidate, at ${doc}`);
      const matches = inner.matches();
      if (this.docID() !== doc) fail(`matches() moved ${this.#name} from ${doc} to ${this.docID()}`);
      this.#state = matches ? 'match' : 'off';
      return matches;
    };
    return new AssertingTwoPhase(candidates, confirm, inner.matchCost());
  }

  docID(): number {
    return this.#inner.docID();
  }

  iterator(): DocIdSetIterator {
    return this.#iterator;
  }

  override twoPhaseIterator(): TwoPhaseIterator | null {
    return this.#twoPhase;
  }

  score(): number {
    const doc = this.docID();
    if (!this.#mode.needsScores()) fail(`score() was called on ${this.#name} in the mode ${this.#mode}`);
    if (this.#state !== 'match') fail(`score() was called on ${this.#name} at ${doc}, which is no confirmed match`);
    const score = this.#inner.score();
    if (!(score >= 0)) fail(`${this.#name} scores document ${doc} as ${score}; scores must be 0 or more`);
    const { from, upTo, score: bound } = this.#bound;
    if (doc >= from && doc <= upTo && Math.fround(score) > Math.fround(bound)) {
      fail(`${this.#name} scores document ${doc} as ${score}, but getMaxScore(${upTo}) was ${bound}`);
    }
    if (this.#random.nextInt(8) === 0 && this.#inner.score() !== score) {
      fail(`${this.#name} gives document ${doc} another score when asked again`);
    }
    return score;
  }

  override advanceShallow(target: number): number {
    if (target < this.#shallowTarget) {
      fail(`advanceShallow(${target}) was called on ${this.#name} after advanceShallow(${this.#shallowTarget})`);
    }
    this.#shallowTarget = target;
    const upTo = this.#inner.advanceShallow(target);
    return upTo >= target ? upTo : fail(`advanceShallow(${target}) of ${this.#name} gave ${upTo}`);
  }

  getMaxScore(upTo: number): number {
    const score = this.#inner.getMaxScore(upTo);
    if (!(score >= 0)) fail(`getMaxScore(${upTo}) of ${this.#name} is ${score}`);
    this.#bound = { from: Math.max(this.#shallowTarget, this.docID()), upTo, score };
    return score;
  }

  override setMinCompetitiveScore(minScore: number): void {
    const call = `setMinCompetitiveScore(${minScore}) was called on ${this.#name}`;
    if (this.#mode !== ScoreMode.TOP_SCORES) fail(`${call} in the mode ${this.#mode}`);
    if (!(minScore >= this.#minScore)) fail(`${call} after ${this.#minScore}`);
    this.#minScore = minScore;
    this.#inner.setMinCompetitiveScore(minScore);
  }

  override getChildren(): Scorable.ChildScorable[] {
    return [new Scorable.ChildScorable(this.#inner, 'SHOULD')];
  }
}
