import { type AnyReader, toCoreReader } from '../../Index/AnyReader';
import { Term } from '../../Index/Term';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { DefaultEncoder, type Encoder } from '../Encoders';
import { occurrencesIn } from '../TermVectorTokens';
import { FieldQuery, type FlatQuery, type PhraseMatch } from './FieldQuery';
import { type FragListBuilder, SimpleFragListBuilder } from './FragListBuilders';
import { type FragmentsBuilder, ScoreOrderFragmentsBuilder } from './FragmentsBuilders';
import { mergeFields } from './passages';

/** Builders, tags and an encoder for one call, or nothing for those of the highlighter. For HTML, pass an encoder. */
export type VectorHighlightOptions =
  | []
  | [
      fragListBuilder: FragListBuilder,
      fragmentsBuilder: FragmentsBuilder,
      preTags: readonly string[],
      postTags: readonly string[],
      encoder: Encoder,
    ];

/** The `FastVectorHighlighter` of all APIs, for queries `Q` and readers `R`. */
export abstract class VectorHighlighterBase<Q, R extends AnyReader> {
  /** Phrases are highlighted as a whole unless said otherwise. */
  static readonly DEFAULT_PHRASE_HIGHLIGHT: boolean = true;
  /** Terms count only in their own field unless said otherwise. */
  static readonly DEFAULT_FIELD_MATCH: boolean = true;

  /** @internal Whether matches stand in the middle of a fragment, as since Lucene 4. */
  protected readonly centres: boolean = true;
  readonly #phrases: boolean;
  readonly #fieldMatch: boolean;
  readonly #listBuilder: FragListBuilder;
  readonly #builder: FragmentsBuilder;
  #phraseLimit = 0x7fffffff;

  /** Without `phraseHighlight`, the words of a phrase also count alone; without `fieldMatch`, terms count in any field. */
  constructor(
    phraseHighlight = true,
    fieldMatch = true,
    fragListBuilder: FragListBuilder = new SimpleFragListBuilder(),
    fragmentsBuilder: FragmentsBuilder = new ScoreOrderFragmentsBuilder(),
  ) {
    this.#phrases = phraseHighlight;
    this.#fieldMatch = fieldMatch;
    this.#listBuilder = fragListBuilder;
    this.#builder = fragmentsBuilder;
  }

  /** Prepares a query. With a reader, wildcard, prefix and fuzzy queries are highlighted too. */
  getFieldQuery(query: Q, reader: R | null = null): FieldQuery {
    return new FieldQuery(this.flatten(query, reader, 1), this.#phrases, this.#fieldMatch);
  }

  /** The best fragment of a field, or null if nothing matches. */
  getBestFragment(
    fieldQuery: FieldQuery,
    reader: R,
    docId: number,
    fieldName: string,
    fragCharSize: number,
    ...options: VectorHighlightOptions
  ): string | null {
    return this.getBestFragments(fieldQuery, reader, docId, fieldName, fragCharSize, 1, ...options)?.[0] ?? null;
  }

  /** The best fragments of a field, or null if it is not stored. It needs term vectors with positions and offsets. */
  getBestFragments(
    fieldQuery: FieldQuery,
    reader: R,
    docId: number,
    fieldName: string,
    fragCharSize: number,
    maxNumFragments: number,
    ...options: VectorHighlightOptions
  ): string[] | null;
  /** The same for the matches in several fields that index one text in different ways. `storedField` has that text. */
  getBestFragments(
    fieldQuery: FieldQuery,
    reader: R,
    docId: number,
    storedField: string,
    matchedFields: Iterable<string>,
    fragCharSize: number,
    maxNumFragments: number,
    ...options: VectorHighlightOptions
  ): string[] | null;
  getBestFragments(
    fieldQuery: FieldQuery,
    reader: R,
    docId: number,
    stored: string,
    ...rest: unknown[]
  ): string[] | null {
    const fields = typeof rest[0] === 'number' ? null : [...(rest.shift() as Iterable<string>)];
    if (fields?.length === 0) throw new IllegalArgumentException('matchedFields must contain at least on field name.');
    const [size, count, ...options] = rest as [number, number, ...VectorHighlightOptions];
    const [listBuilder = this.#listBuilder, builder = this.#builder, before, after, encoder = new DefaultEncoder()] =
      options;
    const index = toCoreReader(reader);
    const matchesIn = (field: string): PhraseMatch[] => {
      const words = fieldQuery.wordsOf(field);
      const vector = index.termVectors().get(docId, field);
      const occurrences = words && vector?.hasPositions() && vector.hasOffsets() ? occurrencesIn(vector, words) : [];
      const rarity = (word: string): number =>
        Math.fround(Math.log(index.maxDoc() / (index.docFreq(new Term(field, word)) + 1)) + 1);
      return fieldQuery.matchesIn(field, occurrences, this.#phraseLimit, rarity);
    };
    const matches = fields === null ? matchesIn(stored) : mergeFields(fields.flatMap(matchesIn));
    const passages = listBuilder.passages(matches, size, this.centres);
    const values = index
      .storedFields()
      .document(docId, new Set([stored]))
      .getValues(stored);
    if (values.length === 0) return null;
    return builder.render(values, passages, count, encoder, before && after && { before, after });
  }

  /** Whether phrases are highlighted only as a whole. */
  isPhraseHighlight(): boolean {
    return this.#phrases;
  }

  /** Whether terms count only in their own field. */
  isFieldMatch(): boolean {
    return this.#fieldMatch;
  }

  /** The most matches considered in a field. */
  getPhraseLimit(): number {
    return this.#phraseLimit;
  }

  /** Sets the most matches considered in a field. */
  setPhraseLimit(phraseLimit: number): void {
    this.#phraseLimit = phraseLimit;
  }

  /** @internal Each API lists the terms and phrases of its own queries. */
  protected flatten(_query: Q, _reader: R | null, _boost: number): FlatQuery[] {
    return [];
  }
}

export function flatQuery(
  terms: readonly { field(): string; text(): string }[],
  slop: number,
  boost: number,
): FlatQuery[] {
  return terms.length === 0
    ? []
    : [{ field: terms[0].field(), words: terms.map((term) => term.text()), slop: terms.length > 1 ? slop : 0, boost }];
}
