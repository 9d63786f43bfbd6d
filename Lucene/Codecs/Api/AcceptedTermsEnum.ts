import type { TermAcceptor } from '../../Util/Automaton/TermAcceptor';
import { BytesRef } from '../../Util/BytesRef';
import { UnsupportedOperationException } from '../../Util/Exceptions';
import { FilterTermsEnum } from './FilterTermsEnum';
import { TermsEnum } from './TermsEnum';

/** Intersects any `TermsEnum` with an automaton, by seeking past each prefix that the automaton rejects. */
export class AcceptedTermsEnum extends FilterTermsEnum {
  /** The state before each byte of the current term. */
  private readonly states: number[] = [0];
  private exhausted = false;

  constructor(
    terms: TermsEnum,
    private readonly acceptor: TermAcceptor,
    private startTerm: BytesRef | null,
  ) {
    super(terms);
  }

  override next(): BytesRef | null {
    if (this.exhausted) return null;
    const { acceptor, states } = this;
    let term = this.startTerm === null ? this.in.next() : this.firstAfter(this.startTerm);
    this.startTerm = null;
    while (term !== null) {
      let depth = 0;
      while (depth < term.length) {
        const state = acceptor.step(states[depth], term.bytes[term.offset + depth]);
        if (state === -1) break;
        states[++depth] = state;
      }
      if (depth < term.length) term = this.skipRejected(term, depth);
      else if (acceptor.isAccept(states[depth])) return term;
      else term = this.in.next();
    }
    this.exhausted = true;
    return null;
  }

  private firstAfter(start: BytesRef): BytesRef | null {
    const term = this.ceiling(start);
    return term?.bytesEquals(start) ? this.in.next() : term;
  }

  private ceiling(target: BytesRef): BytesRef | null {
    return this.in.seekCeil(target) === TermsEnum.SeekStatus.END ? null : this.in.term();
  }

  private skipRejected(term: BytesRef, rejectedAt: number): BytesRef | null {
    for (let depth = rejectedAt; depth >= 0; depth--) {
      const byte = this.acceptor.nextLiveByte(this.states[depth], term.bytes[term.offset + depth] + 1);
      if (byte === -1) continue;
      const target = term.bytes.slice(term.offset, term.offset + depth + 1);
      target[depth] = byte;
      return this.ceiling(new BytesRef(target));
    }
    return null;
  }

  override seekCeil(): never {
    throw new UnsupportedOperationException('the result of Terms.intersect cannot seek; use next()');
  }

  override seekExact(): never {
    return this.seekCeil();
  }
}
