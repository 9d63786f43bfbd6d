import { IllegalArgumentException } from '../../Util/Exceptions';
import { type Reader, readAll, StringReader } from '../Reader';
import { BaseCharFilter } from './BaseCharFilter';
import { Replacements } from './Replacements';

/** The replacements of a `MappingCharFilter`. */
export class NormalizeCharMap {
  /** @internal */
  readonly replacements = new Replacements();

  /** @internal */
  constructor(pairs: Iterable<[string, string]>) {
    for (const [match, replacement] of pairs) this.replacements.add(match, replacement);
  }
}

export namespace NormalizeCharMap {
  /** Collects replacements. */
  export class Builder {
    readonly #pairs = new Map<string, string>();

    /** Has `match` replaced by `replacement`, which may be empty. */
    add(match: string, replacement: string): void {
      if (match === '') throw new IllegalArgumentException('cannot match the empty string');
      if (this.#pairs.has(match)) throw new IllegalArgumentException(`match "${match}" was already added`);
      this.#pairs.set(match, replacement);
    }

    /** A map of what was added. The builder starts afresh. */
    build(): NormalizeCharMap {
      const map = new NormalizeCharMap(this.#pairs);
      this.#pairs.clear();
      return map;
    }
  }
}

/** Replaces pieces of text before tokenizing. The longest match wins. */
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

  override reset(): void {
    this.#output?.reset();
  }
}
