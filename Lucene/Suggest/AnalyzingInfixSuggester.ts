import { type Analyzer, TokenStreamComponents } from '../Analysis/Analyzer';
import { AnalyzerWrapper } from '../Analysis/Analyzers/AnalyzerWrapper';
import { CharTermAttribute } from '../Analysis/Attributes/CharTermAttribute';
import { OffsetAttribute } from '../Analysis/Attributes/OffsetAttribute';
import { EdgeNGramTokenFilter } from '../Analysis/NGrams/NGramTokenFilter';
import { Field } from '../Documents/Field';
import { FieldType } from '../Documents/FieldType';
import { IndexOptions } from '../Documents/IndexOptions';
import { StringField } from '../Documents/StringField';
import { TextField } from '../Documents/TextField';
import { DirectoryReader } from '../Index/DirectoryReader';
import { IndexWriter } from '../Index/IndexWriter';
import { IndexWriterConfig } from '../Index/IndexWriterConfig';
import { MultiDocValues } from '../Index/Multi/MultiDocValues';
import { ReaderUtil } from '../Index/ReaderUtil';
import { Term } from '../Index/Term';
import { BinaryDocValuesField } from '../Search/Fields/BinaryDocValuesField';
import { NumericDocValuesField } from '../Search/Fields/NumericDocValuesField';
import { SortedSetDocValuesField } from '../Search/Fields/SortedSetDocValuesField';
import { IndexSearcher } from '../Search/IndexSearcher';
import { Occur } from '../Search/Matching/BooleanClause';
import { BooleanQuery } from '../Search/Matching/BooleanQuery';
import { TermQuery } from '../Search/Matching/TermQuery';
import { PrefixQuery } from '../Search/MultiTerm/PrefixQuery';
import type { FieldDoc } from '../Search/Sorting/FieldDoc';
import { Sort } from '../Search/Sorting/Sort';
import { SortField } from '../Search/Sorting/SortField';
import type { Directory } from '../Store/Directory';
import { BytesRef } from '../Util/BytesRef';
import { IllegalArgumentException, IllegalStateException } from '../Util/Exceptions';
import type { Dictionary, InputIterator } from './Dictionaries';
import { Lookup } from './Lookup';

const [TEXT, GRAMS, EXACT, CONTEXTS, WEIGHT, PAYLOADS] = [
  'text',
  'textgrams',
  'exacttext',
  'contexts',
  'weight',
  'payloads',
];

/** Contexts of which an entry must have one; or each with MUST, SHOULD or MUST_NOT; or a query on the field `contexts`. */
export type SuggestContexts =
  ReadonlySet<BytesRef> | readonly BytesRef[] | ReadonlyMap<BytesRef, Occur> | BooleanQuery | null;

/** Also indexes the short beginnings of words, which as prefix queries would be slow. */
class WithBeginnings extends AnalyzerWrapper {
  constructor(
    private readonly words: Analyzer,
    private readonly longest: number,
  ) {
    super(AnalyzerWrapper.PER_FIELD_REUSE_STRATEGY);
  }

  protected override getWrappedAnalyzer(): Analyzer {
    return this.words;
  }

  protected override wrapComponents(field: string, components: TokenStreamComponents): TokenStreamComponents {
    if (field !== GRAMS) return components;
    return new TokenStreamComponents(
      components.getSource(),
      new EdgeNGramTokenFilter(components.getTokenStream(), 1, this.longest, false),
    );
  }
}

function tokensOf(
  analyzer: Analyzer,
  text: string,
): { words: { text: string; start: number; end: number }[]; end: number } {
  const stream = analyzer.tokenStream(TEXT, text);
  const [term, offsets] = [stream.addAttribute(CharTermAttribute), stream.addAttribute(OffsetAttribute)];
  const words = [];
  try {
    stream.reset();
    while (stream.incrementToken())
      words.push({ text: term.toString(), start: offsets.startOffset(), end: offsets.endOffset() });
    stream.end();
    return { words, end: offsets.endOffset() };
  } finally {
    stream.close();
  }
}

function contextQuery(contexts: NonNullable<SuggestContexts>): BooleanQuery {
  if (contexts instanceof BooleanQuery) return contexts;
  const builder = new BooleanQuery.Builder();
  for (const each of contexts) {
    const [context, occur] = Array.isArray(each) ? each : [each, Occur.SHOULD];
    builder.add(new TermQuery(new Term(CONTEXTS, context)), occur);
  }
  return builder.build();
}

/** Completes a query from any word of an entry: the last word typed is a prefix. It keeps an index of its own. */
export class AnalyzingInfixSuggester extends Lookup {
  /** Prefixes shorter than this are indexed, unless another length is given. */
  static readonly DEFAULT_MIN_PREFIX_CHARS: number = 4;

  /** Analyses entries. */
  protected readonly indexAnalyzer: Analyzer;
  /** Analyses what is typed. */
  protected readonly queryAnalyzer: Analyzer;
  readonly #directory: Directory;
  readonly #minPrefix: number;
  readonly #commitsOnBuild: boolean;
  readonly #needsAll: boolean;
  readonly #highlights: boolean;
  readonly #wordType = new FieldType(TextField.TYPE_NOT_STORED);
  #writer: IndexWriter | null = null;
  #reader: DirectoryReader | null;

  /** Opens its index in `dir`, if there is one. */
  constructor(dir: Directory, analyzer: Analyzer);
  /** The same; the last two arguments are the defaults of `lookup`. */
  constructor(
    dir: Directory,
    indexAnalyzer: Analyzer,
    queryAnalyzer: Analyzer,
    minPrefixChars: number,
    commitOnBuild?: boolean,
    allTermsRequired?: boolean,
    highlight?: boolean,
  );
  constructor(
    dir: Directory,
    indexAnalyzer: Analyzer,
    queryAnalyzer = indexAnalyzer,
    minPrefixChars = 4,
    commitOnBuild = true,
    allTermsRequired = true,
    highlight = true,
  ) {
    super();
    if (minPrefixChars < 0) throw new IllegalArgumentException(`minPrefixChars must be >= 0; got: ${minPrefixChars}`);
    this.indexAnalyzer = indexAnalyzer;
    this.queryAnalyzer = queryAnalyzer;
    this.#directory = dir;
    this.#minPrefix = minPrefixChars;
    this.#commitsOnBuild = commitOnBuild;
    this.#needsAll = allTermsRequired;
    this.#highlights = highlight;
    this.#wordType.setIndexOptions(IndexOptions.DOCS);
    this.#wordType.setOmitNorms(true);
    this.#wordType.freeze();
    this.#reader = DirectoryReader.indexExists(dir) ? DirectoryReader.open(dir) : null;
  }

  override build(source: Dictionary | InputIterator): void {
    const entries = 'getEntryIterator' in source ? source.getEntryIterator() : source;
    const writer = this.#openWriter();
    try {
      writer.deleteAll();
      for (let text; (text = entries.next()) !== null;) {
        this.add(
          text,
          entries.hasContexts() ? entries.contexts() : null,
          entries.weight(),
          entries.hasPayloads() ? entries.payload() : null,
        );
      }
    } catch (error) {
      this.#writer = null;
      writer.rollback();
      throw error;
    }
    if (!this.#commitsOnBuild) return this.refresh();
    this.#writer = null;
    writer.close();
    this.#searchIn(DirectoryReader.open(this.#directory));
  }

  /** Adds an entry. It is found after `refresh()`. */
  add(text: BytesRef, contexts: Iterable<BytesRef> | null, weight: number | bigint, payload: BytesRef | null): void {
    this.#openWriter().addDocument(this.#fieldsOf(text, contexts, weight, payload));
  }

  /** Replaces the entry with this text, or adds it. The change is seen after `refresh()`. */
  update(text: BytesRef, contexts: Iterable<BytesRef> | null, weight: number | bigint, payload: BytesRef | null): void {
    this.#openWriter().updateDocument(
      new Term(EXACT, text.utf8ToString()),
      this.#fieldsOf(text, contexts, weight, payload),
    );
  }

  /** Lets lookups see all changes. */
  refresh(): void {
    if (this.#writer !== null) this.#searchIn(DirectoryReader.open(this.#writer));
    else this.#built();
  }

  /** Makes all changes durable. */
  commit(): void {
    if (this.#writer !== null) this.#writer.commit();
    else this.#built();
  }

  override getCount(): number {
    return this.#reader?.numDocs() ?? 0;
  }

  override lookup(key: string, onlyMorePopular: boolean, num: number): Lookup.LookupResult[];
  /** The same, among the entries of `contexts`. */
  override lookup(key: string, contexts: SuggestContexts, onlyMorePopular: boolean, num: number): Lookup.LookupResult[];
  /** The same, saying whether all words must match, and whether to fill `highlightKey`. */
  override lookup(key: string, num: number, allTermsRequired: boolean, doHighlight: boolean): Lookup.LookupResult[];
  /** The same, among the entries of `contexts`. */
  override lookup(
    key: string,
    contexts: SuggestContexts,
    num: number,
    allTermsRequired: boolean,
    doHighlight: boolean,
  ): Lookup.LookupResult[];
  override lookup(key: string, ...rest: unknown[]): Lookup.LookupResult[] {
    const reader = this.#built();
    const contexts = typeof rest[0] === 'object' ? (rest.shift() as SuggestContexts) : null;
    const [count, needsAll, highlights] = (
      typeof rest[0] === 'boolean' ? [rest[1], this.#needsAll, this.#highlights] : rest
    ) as [number, boolean, boolean];
    const { words, end } = tokensOf(this.queryAnalyzer, key);
    const whole = words.map(({ text }) => text);
    const prefix = words.length > 0 && words.every((word) => word.end < end) ? null : (whole.pop() ?? null);

    let builder = new BooleanQuery.Builder();
    const occur = needsAll ? Occur.MUST : Occur.SHOULD;
    for (const word of whole) builder.add(new TermQuery(new Term(TEXT, word)), occur);
    if (prefix !== null) {
      builder.add(
        prefix.length < this.#minPrefix
          ? new TermQuery(new Term(GRAMS, prefix))
          : new PrefixQuery(new Term(TEXT, prefix)),
        occur,
      );
    }
    const clauses = contexts === null ? [] : contextQuery(contexts).clauses();
    if (clauses.every((clause) => clause.isProhibited())) {
      for (const clause of clauses) builder.add(clause);
    } else {
      if (words.length > 0) builder = new BooleanQuery.Builder().add(builder.build(), Occur.MUST);
      builder.add(contextQuery(contexts as BooleanQuery), Occur.MUST);
    }
    const top = new IndexSearcher(reader).search(
      builder.build(),
      count,
      new Sort(new SortField(WEIGHT, SortField.Type.LONG, true)),
    );
    return top.scoreDocs.map((hit) =>
      this.#resultOf(reader, hit as FieldDoc, highlights ? new Set(whole) : null, prefix),
    );
  }

  override close(): void {
    this.#searchIn(null);
    this.#writer?.close();
    this.#writer = null;
  }

  /** The text of an entry with `<b>` around `matchedTokens` and `prefixToken`. */
  protected highlight(text: string, matchedTokens: Set<string>, prefixToken: string | null): string {
    let marked = '';
    let copied = 0;
    for (const { text: word, start, end } of tokensOf(this.queryAnalyzer, text).words) {
      const length = matchedTokens.has(word)
        ? end - start
        : prefixToken !== null && word.startsWith(prefixToken)
          ? prefixToken.length
          : 0;
      if (start < copied) continue;
      const stop = Math.min(end, start + length);
      marked +=
        this.encodeText(text.slice(copied, start)) +
        (length > 0 ? `<b>${this.encodeText(text.slice(start, stop))}</b>` : '');
      marked += this.encodeText(text.slice(stop, (copied = end)));
    }
    return marked + this.encodeText(text.slice(copied));
  }

  /** Each piece of text in a `highlightKey` passes through here unchanged. For HTML, override it to escape them. */
  protected encodeText(text: string): string {
    return text;
  }

  #resultOf(
    reader: DirectoryReader,
    hit: FieldDoc,
    whole: Set<string> | null,
    prefix: string | null,
  ): Lookup.LookupResult {
    const bytesIn = (field: string): BytesRef | null => {
      const values = MultiDocValues.getBinaryValues(reader, field);
      return values && (values.advanceExact(hit.doc) ? BytesRef.deepCopyOf(values.binaryValue()) : new BytesRef());
    };
    const leaf = reader.leaves()[ReaderUtil.subIndex(hit.doc, reader.leaves())];
    const column = leaf.reader().getSortedSetDocValues(CONTEXTS);
    const length = column?.advanceExact(hit.doc - leaf.docBase) ? column.docValueCount() : 0;
    const contexts =
      column && new Set(Array.from({ length }, () => BytesRef.deepCopyOf(column.lookupOrd(column.nextOrd()))));
    const text = (bytesIn(TEXT) as BytesRef).utf8ToString();
    return new Lookup.LookupResult(
      text,
      whole && this.highlight(text, whole, prefix),
      hit.fields[0] as bigint,
      bytesIn(PAYLOADS),
      contexts,
    );
  }

  #fieldsOf(
    text: BytesRef,
    contexts: Iterable<BytesRef> | null,
    weight: number | bigint,
    payload: BytesRef | null,
  ): Field[] {
    const string = text.utf8ToString();
    const fields: Field[] = [new Field(TEXT, string, this.#wordType), new StringField(EXACT, string, Field.Store.NO)];
    fields.push(new BinaryDocValuesField(TEXT, text), new NumericDocValuesField(WEIGHT, weight));
    if (this.#minPrefix > 0) fields.push(new Field(GRAMS, string, this.#wordType));
    if (payload != null) fields.push(new BinaryDocValuesField(PAYLOADS, payload));
    for (const context of contexts ?? [])
      fields.push(new StringField(CONTEXTS, context, Field.Store.NO), new SortedSetDocValuesField(CONTEXTS, context));
    return fields;
  }

  #openWriter(): IndexWriter {
    this.#writer ??= new IndexWriter(
      this.#directory,
      new IndexWriterConfig(new WithBeginnings(this.indexAnalyzer, this.#minPrefix)),
    );
    this.#reader ??= DirectoryReader.open(this.#writer);
    return this.#writer;
  }

  #searchIn(reader: DirectoryReader | null): void {
    this.#reader?.close();
    this.#reader = reader;
  }

  #built(): DirectoryReader {
    if (this.#reader === null) throw new IllegalStateException('suggester was not built');
    return this.#reader;
  }
}
