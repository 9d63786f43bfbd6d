import type { DocIdSetIterator } from '../../Util/DocIdSetIterator';
import { intersectIterators } from '../Bulk/Conjunction';
import { TwoPhaseIterator } from '../TwoPhaseIterator';
import { NO_MORE_POSITIONS, Spans } from './Spans';

/** The work to confirm one of the candidates of `spans`. */
export function confirmationCost(spans: Spans): number {
  return spans.asTwoPhaseIterator()?.matchCost() ?? spans.positionsCost();
}

/** The documents that all of `parts` match. */
export function docsOfAll(parts: readonly Spans[]): DocIdSetIterator {
  const checks = parts.map((part) => part.asTwoPhaseIterator());
  return intersectIterators(
    parts.filter((_, i) => checks[i] == null),
    checks.filter((check) => check != null),
  );
}

/** Spans that are worked out from others. A candidate document counts once a first match has been found in it. */
export abstract class DerivedSpans extends Spans {
  readonly #check: TwoPhaseIterator;
  readonly #docs: DocIdSetIterator;
  /** -1 while the first match is held back, `NO_MORE_POSITIONS` after the last, else 0. */
  #outside = -1;

  /** @internal */
  protected constructor(candidates: DocIdSetIterator, parts: readonly Spans[]) {
    super();
    const inner = TwoPhaseIterator.unwrap(candidates);
    const cost = parts.reduce((sum, part) => sum + confirmationCost(part), 0);
    this.#check = new Confirmation(inner?.approximation() ?? candidates, cost, () => {
      this.#outside = -1;
      return (inner === null || inner.matches()) && this.findFirst();
    });
    this.#docs = TwoPhaseIterator.asDocIdSetIterator(this.#check);
  }

  /**
   * Finds the first match in a candidate document.
   * @internal
   */
  protected findFirst(): boolean {
    return this.findNext();
  }

  /** Moves to the next match in the document, if there is one. */
  protected abstract findNext(): boolean;

  /** The start of the match that was found last. */
  protected abstract foundStart(): number;

  /** The end of the match that was found last. */
  protected abstract foundEnd(): number;

  override asTwoPhaseIterator(): TwoPhaseIterator {
    return this.#check;
  }

  docID(): number {
    return this.#docs.docID();
  }

  nextDoc(): number {
    return this.#docs.nextDoc();
  }

  advance(target: number): number {
    return this.#docs.advance(target);
  }

  cost(): number {
    return this.#docs.cost();
  }

  positionsCost(): number {
    return this.#check.matchCost();
  }

  nextStartPosition(): number {
    if (this.#outside === -1) this.#outside = 0;
    else if (this.#outside === 0 && !this.findNext()) this.#outside = NO_MORE_POSITIONS;
    return this.startPosition();
  }

  startPosition(): number {
    return this.#outside || this.foundStart();
  }

  endPosition(): number {
    return this.#outside || this.foundEnd();
  }
}

/** Remembers its verdict, since finding a first match twice would use up another. */
class Confirmation extends TwoPhaseIterator {
  private doc = -1;
  private verdict = false;

  constructor(
    candidates: DocIdSetIterator,
    private readonly work: number,
    private readonly test: () => boolean,
  ) {
    super(candidates);
  }

  matches(): boolean {
    const doc = this.approximation().docID();
    if (doc !== this.doc) this.verdict = this.test();
    this.doc = doc;
    return this.verdict;
  }

  matchCost(): number {
    return this.work;
  }
}
