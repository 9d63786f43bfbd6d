import type { Terms } from '../../Codecs/Api/Terms';
import type { TermsEnum } from '../../Codecs/Api/TermsEnum';
import { BytesRef } from '../BytesRef';
import { JavaEnum } from '../JavaEnum';
import type { Automaton } from './Automaton';
import { ByteRunAutomaton } from './ByteRunAutomaton';
import { DEFAULT_WORK_LIMIT, determinize } from './Determinize';
import { Operations } from './Operations';
import { onlyString, trim } from './Reachability';
import type { TermAcceptor } from './TermAcceptor';
import { toUtf8 } from './ToUtf8';

/** An automaton made ready for finding the terms that it accepts. */
export class CompiledAutomaton {
  /** Whether the automaton is one of the simple cases. */
  readonly type: CompiledAutomaton.AUTOMATON_TYPE;
  /** The only accepted term if the type is `SINGLE`, else null. */
  readonly term: BytesRef | null = null;
  /** The deterministic automaton over bytes if the type is `NORMAL`, else null. */
  readonly automaton: Automaton | null = null;
  /** The same as a table. */
  readonly runAutomaton: ByteRunAutomaton | null = null;
  /** Whether finitely many terms are accepted if the type is `NORMAL`, else null. */
  readonly finite: boolean | null = null;
  /**
   * What the term dictionary walks, whatever the type.
   * @internal
   */
  readonly acceptor: ByteRunAutomaton & TermAcceptor;

  /**
   * `finite` is worked out if null. With `simplify`, an automaton for no, one or all terms gets a type of its own.
   * Unless `isBinary`, labels are code points.
   */
  constructor(
    automaton: Automaton,
    finite: boolean | null = null,
    simplify = true,
    determinizeWorkLimit: number = DEFAULT_WORK_LIMIT,
    isBinary = false,
  ) {
    const { NONE, ALL, SINGLE, NORMAL } = CompiledAutomaton.AUTOMATON_TYPE;
    const dfa = trim(determinize(automaton, determinizeWorkLimit));
    const total = simplify && (isBinary ? Operations.isTotal(dfa, 0, 255) : Operations.isTotal(dfa));
    // An automaton for every text also takes the terms that are not text.
    const binary = isBinary || total ? dfa : toUtf8(dfa);
    const only = simplify ? onlyString(binary) : null;
    this.acceptor = new ByteRunAutomaton(binary, true);
    if (only !== null) {
      this.type = SINGLE;
      this.term = new BytesRef(only);
    } else if (total || (simplify && dfa.getNumStates() === 0)) {
      this.type = total ? ALL : NONE;
    } else {
      this.type = NORMAL;
      this.automaton = binary;
      this.runAutomaton = this.acceptor;
      this.finite = finite ?? Operations.isFinite(dfa);
    }
  }

  /** The accepted terms among `terms`. */
  getTermsEnum(terms: Terms): TermsEnum {
    return terms.intersectAcceptor(this.acceptor);
  }

  /** Whether `other` was compiled to the same table. */
  equals(other: unknown): boolean {
    return other instanceof CompiledAutomaton && other.type === this.type && other.acceptor.equals(this.acceptor);
  }

  /** A hash on which equal automata agree. */
  hashCode(): number {
    return this.acceptor.hashCode();
  }

  /** An estimate of the memory held. */
  ramBytesUsed(): number {
    return this.acceptor.ramBytesUsed() + (this.automaton?.ramBytesUsed() ?? 0);
  }
}

export namespace CompiledAutomaton {
  /** The cases that compiling tells apart. */
  export class AUTOMATON_TYPE extends JavaEnum {
    /** No term is accepted. */
    static readonly NONE: AUTOMATON_TYPE = new AUTOMATON_TYPE('NONE');
    /** Every term is accepted. */
    static readonly ALL: AUTOMATON_TYPE = new AUTOMATON_TYPE('ALL');
    /** One term is accepted. */
    static readonly SINGLE: AUTOMATON_TYPE = new AUTOMATON_TYPE('SINGLE');
    /** Any other automaton. */
    static readonly NORMAL: AUTOMATON_TYPE = new AUTOMATON_TYPE('NORMAL');
  }
}
