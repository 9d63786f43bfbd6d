// Splits a word at delimiters and at changes of case or kind. It imports nothing, and loads on first use.

const [LOWER, UPPER, DIGIT, DELIMITER] = [1, 2, 4, 8];
const LETTER = LOWER | UPPER;
const [WORD_PARTS, NUMBER_PARTS, JOIN_WORDS, JOIN_NUMBERS, JOIN_ALL, ORIGINAL] = [1, 2, 4, 8, 16, 32];
const [AT_CASE, AT_DIGITS, POSSESSIVES] = [64, 128, 256];

/** A token made of `word[start, end)`, less any delimiters, that leads from position `from` to position `to`. */
export interface WordPart {
  text: string;
  start: number;
  end: number;
  from: number;
  to: number;
  /** Where there is no graph: whether it takes no position of its own, being joined from pieces that have. */
  isStacked: boolean;
}

interface Piece {
  start: number;
  end: number;
  kind: number;
}

let kinds: Uint8Array | undefined;

function classify(unit: number): number {
  const char = String.fromCharCode(unit);
  if (unit < 256)
    return /\p{Lowercase}/u.test(char) ? LOWER : /\p{Lu}/u.test(char) ? UPPER : /\d/.test(char) ? DIGIT : DELIMITER;
  if (/\p{Lu}/u.test(char)) return UPPER;
  if (/\p{Ll}/u.test(char)) return LOWER;
  if (/[\p{L}\p{M}]/u.test(char)) return LETTER;
  return /\p{N}/u.test(char) ? DIGIT : /\p{Cs}/u.test(char) ? LETTER | DIGIT : DELIMITER;
}

function continues(before: number, kind: number, flags: number): boolean {
  if ((before & kind) !== 0) return true;
  if ((before & LETTER) !== 0 && (kind & LETTER) !== 0) return (flags & AT_CASE) === 0 || (before & UPPER) !== 0;
  return (flags & AT_DIGITS) === 0 && (kind & (LETTER | DIGIT)) !== 0;
}

function piecesOf(word: string, flags: number, table: ArrayLike<number> | null): Piece[] {
  const kindAt = (i: number): number => {
    const unit = word.charCodeAt(i);
    if (i === word.length) return DELIMITER;
    return table !== null && unit < table.length
      ? table[unit]
      : ((kinds ??= new Uint8Array(0x10000))[unit] ||= classify(unit));
  };
  const pieces: Piece[] = [];
  for (let start = 0; start < word.length;) {
    const kind = kindAt(start);
    let end = start + 1;
    if ((kind & DELIMITER) === 0) {
      while (continues(kindAt(end - 1), kindAt(end), flags)) end++;
      pieces.push({ start, end, kind: kind === LOWER || kind === UPPER ? LETTER : kind });
      const mayBePossessive = (flags & POSSESSIVES) !== 0 && word[end] === "'" && (kindAt(end - 1) & LETTER) !== 0;
      if (mayBePossessive && word[end + 1]?.toLowerCase() === 's' && (kindAt(end + 2) & DELIMITER) !== 0) end += 2;
    }
    start = end;
  }
  return pieces;
}

/** The parts of `word`, each joined run after its pieces, or null if it stays as it is. */
export function splitWord(word: string, flags: number, table: ArrayLike<number> | null): WordPart[] | null {
  const pieces = piecesOf(word, flags, table);
  if (pieces.length === 0) return (flags & ORIGINAL) !== 0 ? null : [];
  if (pieces[0].end - pieces[0].start === word.length) return null;

  const wants = (kind: number, forWords: number, forNumbers: number): boolean =>
    ((kind & LETTER) !== 0 && (flags & forWords) !== 0) || ((kind & DIGIT) !== 0 && (flags & forNumbers) !== 0);
  const parts: WordPart[] = [];
  let position = 0;
  let startsAfresh = true;
  const add = (joined: Piece[], from: number, isJoined: boolean): void => {
    if (position === from) position++;
    const text = joined.map(({ start, end }) => word.slice(start, end)).join('');
    parts.push({
      text,
      start: joined[0].start,
      end: joined[joined.length - 1].end,
      from,
      to: position,
      isStacked: isJoined && !startsAfresh,
    });
    startsAfresh = false;
  };
  let run: Piece[] = [];
  let runFrom = 0;
  let lastRunLength = 0;
  const endRun = (): void => {
    if (run.length > 1 || (run.length === 1 && !wants(run[0].kind, WORD_PARTS, NUMBER_PARTS))) add(run, runFrom, true);
    lastRunLength = run.length || lastRunLength;
    run = [];
  };

  if (pieces.length === 1) {
    add(pieces, 0, false);
  } else {
    for (const piece of pieces) {
      if (run.length > 0 && (run[0].kind & piece.kind) === 0) {
        endRun();
        startsAfresh = true;
      }
      if (wants(piece.kind, JOIN_WORDS, JOIN_NUMBERS) && run.push(piece) === 1) runFrom = position;
      if (wants(piece.kind, WORD_PARTS, NUMBER_PARTS)) add([piece], position, false);
    }
    endRun();
    if ((flags & JOIN_ALL) !== 0 && pieces.length > lastRunLength) add(pieces, 0, true);
  }
  return parts;
}

/** The tokens that replace `word`, in the order of a graph, or null if it stays as it is. */
export function wordGraph(word: string, flags: number, table: ArrayLike<number> | null): WordPart[] | null {
  const parts = splitWord(word, flags, table);
  if (parts === null) return null;
  const to = parts.at(-1)?.to ?? 1;
  parts.sort((a, b) => a.start - b.start || b.end - a.end);
  if ((flags & ORIGINAL) !== 0)
    parts.unshift({ text: word, start: 0, end: word.length, from: 0, to, isStacked: false });
  return parts;
}
