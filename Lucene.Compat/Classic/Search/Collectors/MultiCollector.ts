import { varargs } from '../../../../Lucene/Util/Arrays';
import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import type { IndexReader } from '../../Index/IndexReader';
import { Collector } from '../Collector';
import type { Scorer } from '../Scorer';

/**
 * Feeds several collectors from one search.
 *
 * Modern replacement: `MultiCollector` of `lucene-ts`.
 */
export class MultiCollector extends Collector {
  readonly #targets: readonly Collector[];

  private constructor(targets: readonly Collector[]) {
    super();
    this.#targets = targets;
  }

  /** One collector for all of `collectors` that are not null. */
  static wrap(...collectors: (Collector | null | readonly (Collector | null)[])[]): Collector {
    const targets = varargs<Collector | null>(collectors).filter((collector) => collector != null);
    if (targets.length === 0) throw new IllegalArgumentException('At least 1 collector must not be null');
    return targets.length === 1 ? targets[0] : new MultiCollector(targets);
  }

  setScorer(scorer: Scorer): void {
    for (const target of this.#targets) target.setScorer(scorer);
  }

  collect(doc: number): void {
    for (const target of this.#targets) target.collect(doc);
  }

  setNextReader(reader: IndexReader, docBase: number): void {
    for (const target of this.#targets) target.setNextReader(reader, docBase);
  }

  acceptsDocsOutOfOrder(): boolean {
    return this.#targets.every((target) => target.acceptsDocsOutOfOrder());
  }
}
