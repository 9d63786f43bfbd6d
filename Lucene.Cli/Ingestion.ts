import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { sep } from 'node:path';
import {
  BytesRef,
  ConcurrentMergeScheduler,
  type DirectoryReader,
  FSDirectory,
  IndexWriter,
  type IndexWriterConfig,
  LogByteSizeMergePolicy,
  MultiTerms,
  Term,
  TermsEnum,
} from '../Lucene/index';
import { commitGeneration, isIndexFile, isLuceneCommit, WRITE_LOCK_NAME } from '../Lucene/Index/Segments/FileNames';
import { ChunkedWriter, MIN_CHUNKED_BYTES } from './ChunkedWriter';
import type { Found } from './Input/findSources';
import { readRows } from './Input/readRows';
import { fieldName, type ReadOptions, type Row, type Source } from './Input/Row';
import { withReader } from './openIndex';
import { withProgress } from './Output/Progress';
import type { Terminal } from './Output/Terminal';
import { RowWriter, writerConfig } from './RowWriter';
import type { AnalyzerName } from './Schema/analyzers';
import type { DateOrder } from './Schema/dates';
import type { DecimalMark } from './Schema/numbers';
import { type FieldKind, FILE_FIELD, Schema } from './Schema/Schema';
import { type Notation, Survey } from './Schema/Survey';
import { quote, UserError } from './UserError';

export interface IngestionOptions extends Omit<ReadOptions, 'warn' | 'advance'> {
  analyzer?: AnalyzerName;
  type?: Map<string, FieldKind>;
  id?: string;
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  threads?: number;
}

/** One run of `lucene-ts index`: a survey of all files, then one commit with all their documents, or none. */
export class Ingestion {
  schema = new Schema();
  readonly warnings = new Set<string>();
  added = 0;
  total = 0;
  /** Files that were indexed from one of the folders, and are no longer there. */
  readonly vanished: string[] = [];
  readonly #notations = new Map<Source, Map<string, Notation>>();

  constructor(
    readonly folder: string,
    readonly found: Found,
    readonly options: IngestionOptions,
    readonly terminal: Terminal,
  ) {}

  async run(): Promise<void> {
    const isNew = !existsSync(this.folder);
    if (!isNew) await this.#readExisting();
    this.#applyOptions();
    await this.#survey();
    const directory = FSDirectory.open(this.folder);
    const writer = new IndexWriter(directory, this.#writerConfig(isNew));
    try {
      await this.#write(writer);
      writer.close();
    } catch (error) {
      writer.rollback();
      if (isNew) rmSync(this.folder, { recursive: true, force: true });
      throw error;
    } finally {
      directory.close();
    }
    this.total = await withReader(this.folder, (reader) => reader.numDocs());
  }

  async #readExisting(): Promise<void> {
    const files = statSync(this.folder).isDirectory() ? readdirSync(this.folder) : null;
    if (files?.some((file) => commitGeneration(file) >= 0 || isLuceneCommit(file))) {
      return withReader(this.folder, (reader) => {
        this.schema = new Schema(reader.getIndexCommit().getUserData());
        for (const folder of this.found.folders) this.#findVanished(reader, folder + sep);
      });
    }
    // An interrupted first run leaves a lock and segment files.
    if (files?.every((file) => isIndexFile(file) || file.startsWith(WRITE_LOCK_NAME) || file.startsWith('.'))) return;
    throw new UserError(
      `${this.folder} is not an index or an empty folder. The index comes first: lucene-ts index <index> <files>`,
    );
  }

  #findVanished(reader: DirectoryReader, prefix: string): void {
    const terms = MultiTerms.getTerms(reader, FILE_FIELD)?.iterator();
    if (!terms || terms.seekCeil(new BytesRef(prefix)) === TermsEnum.SeekStatus.END) return;
    for (let term: BytesRef | null = terms.term(); term?.utf8ToString().startsWith(prefix); term = terms.next()) {
      if (!existsSync(term.utf8ToString())) this.vanished.push(term.utf8ToString());
    }
  }

  #applyOptions(): void {
    const { schema, options } = this;
    schema.analyzer ??= options.analyzer ?? 'standard';
    if (options.analyzer && options.analyzer !== schema.analyzer) {
      throw new UserError(
        `the index uses the ${schema.analyzer} analyzer. For ${options.analyzer}, start a new index.`,
      );
    }
    const wanted = Array.from(options.type ?? [], ([name, kind]): [string, FieldKind] => [fieldName(name), kind]);
    if (this.found.sources.some(({ format }) => format === 'text'))
      wanted.push(['path', schema.kinds.get('path') ?? 'keyword'], ['body', 'text']);
    for (const [name, kind] of wanted) {
      const existing = schema.kinds.get(name) ?? kind;
      if (existing !== kind)
        throw new UserError(`${quote(name)} is a ${existing} field. To make it ${kind}, start a new index.`);
      schema.kinds.set(name, kind);
    }
  }

  async #survey(): Promise<void> {
    const survey = new Survey({ ...this.options, warn: (message) => this.warnings.add(message) });
    const structured = this.found.sources.filter(({ format }) => format !== 'text');
    const names = new Set(['path', 'body']);
    await this.#eachRow('Reading ', structured, (source, row) => {
      survey.see(source, row);
      for (const { name } of row.cells) names.add(name);
    });
    const unknown = [...(this.options.type?.keys() ?? [])].find((name) => !names.has(fieldName(name)));
    if (unknown) throw new UserError(`--type names ${quote(unknown)}, but no file has a value for it.`);
    survey.decideKinds(this.schema.kinds);
    for (const source of this.found.sources) this.#notations.set(source, survey.notations(source, this.schema.kinds));
  }

  async #write(writer: IndexWriter): Promise<void> {
    for (const file of this.vanished) writer.deleteDocuments(new Term(FILE_FIELD, file));
    for (const { key } of this.found.sources) writer.deleteDocuments(new Term(FILE_FIELD, key));
    const { analyzer, kinds } = this.schema;
    const { id, threads = availableParallelism() } = this.options;
    const rows = new RowWriter(writer, { analyzer: analyzer!, kinds, id: id === undefined ? id : fieldName(id) });
    const bytes = bytesOf(this.found.sources);
    const chunks = bytes < MIN_CHUNKED_BYTES ? null : new ChunkedWriter(writer, rows, threads, bytes);
    try {
      await this.#eachRow('Indexing', this.found.sources, (source, row) => {
        const notations = this.#notations.get(source)!;
        return chunks === null ? rows.write(source, notations, row) : chunks.add(source, notations, row);
      });
    } finally {
      // Even after a file has failed, as an error in the rows before it comes first.
      await chunks?.finish().finally(() => chunks.close());
    }
    this.added = rows.added;
    writer.setLiveCommitData(this.schema.toUserData());
  }

  #writerConfig(isNew: boolean): IndexWriterConfig {
    const config = writerConfig(this.schema.analyzer!);
    if (bytesOf(this.found.sources) < MIN_CHUNKED_BYTES) return config;
    // This policy keeps the documents in order, and so the hits with equal scores.
    config.setMergePolicy(new LogByteSizeMergePolicy());
    // Deleted documents count in scores until they are merged away, so with any about, timing must not decide when.
    const hasDeletions = !isNew || this.options.id !== undefined;
    return hasDeletions || this.options.threads === 1
      ? config
      : config.setMergeScheduler(new ConcurrentMergeScheduler());
  }

  #eachRow(title: string, sources: Source[], visit: (source: Source, row: Row) => Promise<void> | void): Promise<void> {
    return withProgress(this.terminal, title, bytesOf(sources), async (advance) => {
      const options = { ...this.options, advance, warn: (message: string) => this.warnings.add(message) };
      for (const source of sources) {
        let isEmpty = true;
        for await (const row of readRows(source, options)) {
          if (row.cells.length === 0) continue;
          isEmpty = false;
          const pause = visit(source, row);
          if (pause) await pause;
        }
        if (isEmpty) options.warn(`${source.path} has no rows or records.`);
      }
    });
  }
}

function bytesOf(sources: readonly Source[]): number {
  return sources.reduce((sum, source) => sum + source.bytes, 0);
}
