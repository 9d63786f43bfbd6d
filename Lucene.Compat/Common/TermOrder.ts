// Up to Lucene 3, terms were sorted by UTF-16 unit; since then, by code point. The orders differ in one respect: which
// of U+E000..U+FFFF and the supplementary characters comes first. This file walks one order given the other.

/** Walks sorted terms. */
export interface TermCursor {
  /** Moves to the first term at or after `text` and returns it, or null. */
  ceil(text: string): string | null;
  /** Moves to the next term and returns it, or null. */
  next(): string | null;
}

type Block = readonly [first: number, last: number];

const HIGH_BMP: Block = [0xe000, 0xffff];
const SUPPLEMENTARY: Block = [0x10000, 0x10ffff];
const DISPUTED = /[\ud800-\uffff]/;
const fromCodePoint = String.fromCodePoint;

/** Whether the two orders can disagree about `text`. */
export function isOrderSensitive(text: string): boolean {
  return DISPUTED.test(text);
}

function has(text: string, index: number, [first, last]: Block): boolean {
  const codePoint = text.codePointAt(index) ?? -1;
  return codePoint >= first && codePoint <= last;
}

function sharedPrefix(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a.codePointAt(length) === b.codePointAt(length)) length++;
  return length;
}

/** Among terms with a common prefix, the source has the block `late` before the block `early`; this cursor swaps them. */
class SwappedCursor implements TermCursor {
  private current: string | null = null;

  constructor(
    private readonly source: TermCursor,
    private readonly early: Block,
    private readonly late: Block,
  ) {}

  ceil(text: string): string | null {
    return (this.current = this.correct(text, this.source.ceil(text)));
  }

  next(): string | null {
    return (this.current = this.correct(this.current ?? '', this.source.next()));
  }

  /** Turns what follows `text` in the source into what follows it here, and leaves the source on that. */
  private correct(text: string, follower: string | null): string | null {
    if (!DISPUTED.test(text) && (follower === null || !DISPUTED.test(follower))) return follower;
    for (;;) {
      const fork = follower === null ? -1 : sharedPrefix(text, follower);
      // Where an early block has run out, the late block beside it is due.
      for (let i = text.length - 1; i > fork; i--) {
        const due = has(text, i, this.early) ? this.firstIn(text.slice(0, i), this.late) : null;
        if (due !== null) return this.leastLike(due, i + 1);
      }
      if (follower === null) return null;
      const inLateBlock = has(text, fork, this.late);
      if (!inLateBlock || !has(follower, fork, this.early))
        return this.leastLike(follower, inLateBlock ? fork + 1 : fork);
      // A late block has run out, and the early block that the source puts next was walked before it.
      text = text.slice(0, fork);
      follower = this.firstBeyond(text);
    }
  }

  private firstIn(prefix: string, block: Block): string | null {
    const term = this.source.ceil(prefix + fromCodePoint(block[0]));
    return term !== null && term.startsWith(prefix) && has(term, prefix.length, block) ? term : null;
  }

  /** The least term here that shares `length` units with `term`, which is the least such term in the source. */
  private leastLike(term: string, length: number): string | null {
    for (let i = length; i < term.length; i++) {
      if (has(term, i, this.late)) term = this.firstIn(term.slice(0, i), this.early) ?? term;
    }
    return this.source.ceil(term);
  }

  /** The first term of the source after all that start with `prefix`. */
  private firstBeyond(prefix: string): string | null {
    const codePoints = Array.from(prefix, (character) => character.codePointAt(0) as number);
    while (codePoints.at(-1) === this.early[1]) codePoints.pop();
    const last = codePoints.pop();
    if (last === undefined) return null;
    codePoints.push(last === 0xd7ff ? this.late[0] : last === this.late[1] ? this.early[0] : last + 1);
    return this.source.ceil(codePoints.map((codePoint) => fromCodePoint(codePoint)).join(''));
  }
}

/** Walks terms that are sorted by code point in UTF-16 order. */
export function inUtf16Order(byCodePoint: TermCursor): TermCursor {
  return new SwappedCursor(byCodePoint, SUPPLEMENTARY, HIGH_BMP);
}

/** Walks terms that are sorted by UTF-16 unit in code point order. */
export function inCodePointOrder(byUtf16: TermCursor): TermCursor {
  return new SwappedCursor(byUtf16, HIGH_BMP, SUPPLEMENTARY);
}
