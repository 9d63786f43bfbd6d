import { OffsetCorrections } from '../../../../Lucene/Analysis/CharFilters/OffsetCorrections';
import { Replacements } from '../../../../Lucene/Analysis/CharFilters/Replacements';
import { type Reader, readAll, StringReader } from '../../../../Lucene/Analysis/Reader';
import { RuntimeException } from '../../../../Lucene/Util/Exceptions';
import { CharFilter } from './CharStream';

/** A `CharFilter` that corrects offsets from a list of edits. Modern replacement: the core's `BaseCharFilter`. */
export abstract class BaseCharFilter extends CharFilter {
  /** @internal */
  protected readonly offsetCorrections = new OffsetCorrections();

  protected override correct(currentOff: number): number {
    return this.offsetCorrections.correct(currentOff);
  }

  /** The difference given to the last `addOffCorrectMap`, or 0. */
  protected getLastCumulativeDiff(): number {
    return this.offsetCorrections.last();
  }

  /** From output offset `off` on, the input offset is greater by `cumulativeDiff`. Offsets must not decrease. */
  protected addOffCorrectMap(off: number, cumulativeDiff: number): void {
    this.offsetCorrections.add(off, cumulativeDiff);
  }
}

/** The replacements of a `MappingCharFilter`. Modern replacement: `NormalizeCharMap.Builder`. */
export class NormalizeCharMap {
  /** @internal */
  readonly replacements = new Replacements();

  /** Has `singleMatch` replaced by `replacement`, which may be empty. */
  add(singleMatch: string, replacement: string): void {
    if (this.replacements.add(singleMatch, replacement)) return;
    throw new RuntimeException(`MappingCharFilter: there is already a mapping for ${singleMatch}`);
  }
}

/** Replaces pieces of text before tokenizing; the longest match wins. Modern replacement: the core's `MappingCharFilter`. */
export class MappingCharFilter extends BaseCharFilter {
  readonly #map: NormalizeCharMap;
  #output: StringReader | null = null;

  /** Applies `normMap` to `input`. */
  constructor(normMap: NormalizeCharMap, input: Reader | string) {
    super(input);
    this.#map = normMap;
  }

  override read(buffer?: Uint16Array, offset?: number, length?: number): number {
    this.#output ??= new StringReader(this.#map.replacements.apply(readAll(this.input), this.offsetCorrections));
    return this.#output.read(buffer, offset, length);
  }

  override mark(readAheadLimit: number): void {
    this.#output?.mark(readAheadLimit);
  }

  override reset(): void {
    this.#output?.reset();
  }
}
