import { closeAll } from '../../../../Lucene/Util/Closeable';
import { OrderedQueue } from '../../../../Lucene/Util/PriorityQueue';
import type { Term } from '../Term';
import { TermEnum } from '../TermEnum';

/** Merges the terms of several readers. */
export class MultiTermEnum extends TermEnum {
  private readonly ahead: OrderedQueue<TermEnum>;
  /** The parts that stand on the current term. */
  private matching: TermEnum[] = [];
  private current: Term | null = null;

  /** If `positioned`, each part stands on its first term already, and so will this enumeration. */
  constructor(
    private readonly parts: readonly TermEnum[],
    positioned: boolean,
  ) {
    super();
    this.ahead = new OrderedQueue(parts.length, (a, b) => (a.term() as Term).compareTo(b.term() as Term) < 0);
    for (const part of parts) if (positioned ? part.term() != null : part.next()) this.ahead.add(part);
    if (positioned) this.next();
  }

  next(): boolean {
    const { ahead } = this;
    for (const part of this.matching) if (part.next()) ahead.add(part);
    this.matching = [];
    const term = (this.current = ahead.top()?.term() ?? null);
    if (term === null) return false;
    do this.matching.push(ahead.pop() as TermEnum);
    while (term.equals(ahead.top()?.term()));
    return true;
  }

  term(): Term | null {
    return this.current;
  }

  docFreq(): number {
    return this.matching.reduce((sum, part) => sum + part.docFreq(), 0);
  }

  close(): void {
    closeAll(this.parts);
  }
}
