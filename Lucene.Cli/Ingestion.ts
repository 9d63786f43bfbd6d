import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import {
  BytesRef,
  type DirectoryReader,
  Field,
  FSDirectory,
  IllegalArgumentException,
  IndexWriter,
  IndexWriterConfig,
  MultiTerms,
  StringField,
  Term,
  TermsEnum,
} from '../Lucene/index';
import { commitGeneration, isIndexFile, isLuceneCommit, WRITE_LOCK_NAME } from '../Lucene/Index/Segments/FileNames';
import type { Found } from './Input/findSources';
import { readRows } from './Input/readRows';
import { fieldName, type ReadOptions, type Row, type Source } from './Input/Row';
import { withReader } from './openIndex';
import { withProgress } from './Output/Progress';
import type { Terminal } from './Output/Terminal';
import { type AnalyzerName, ANALYZERS } from './Schema/analyzers';
import { buildDocument } from './Schema/buildDocument';
import type { DateOrder } from './Schema/dates';
import type { DecimalMark } from './Schema/numbers';
import { type FieldKind, FILE_FIELD, ID_FIELD, Schema } from './Schema/Schema';
import { type Notation, Survey } from './Schema/Survey';
import { quote, UserError } from './UserError';

export interface IngestionOptions extends Omit<ReadOptions, 'warn' | 'advance'> {
  analyzer?: AnalyzerName;
  type?: Map<string, FieldKind>;
  id?: string;
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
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
    const analyzer = ANALYZERS[this.schema.analyzer!]();
    const writer = new IndexWriter(directory, new IndexWriterConfig(analyzer).setRAMBufferSizeMB(64));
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
    await this.#eachRow('Indexing', this.found.sources, (source, row) => {
      try {
        const document = buildDocument(row, this.schema.kinds, this.#notations.get(source)!);
        if (document.getFields().length === 0) return;
        document.add(new StringField(FILE_FIELD, source.key, Field.Store.NO));
        const id = this.#idOf(source, row);
        if (id !== null) document.add(new StringField(ID_FIELD, id, Field.Store.NO));
        if (id !== null) writer.updateDocument(new Term(ID_FIELD, id), document);
        else writer.addDocument(document);
        this.added++;
      } catch (error) {
        const isRefusal = error instanceof UserError || error instanceof IllegalArgumentException;
        throw isRefusal ? UserError.at(source.path, row.line, error.message) : error;
      }
    });
    writer.setLiveCommitData(this.schema.toUserData());
  }

  #idOf(source: Source, row: Row): string | null {
    if (this.options.id === undefined || source.format === 'text') return null;
    const name = fieldName(this.options.id);
    const values = row.cells.filter((cell) => cell.name === name);
    if (values.length !== 1)
      throw new UserError(`--id needs one value of ${quote(name)}, but here are ${values.length}.`);
    return values[0].text;
  }

  #eachRow(title: string, sources: Source[], visit: (source: Source, row: Row) => void): Promise<void> {
    const bytes = sources.reduce((sum, source) => sum + source.bytes, 0);
    return withProgress(this.terminal, title, bytes, async (advance) => {
      const options = { ...this.options, advance, warn: (message: string) => this.warnings.add(message) };
      for (const source of sources) {
        let isEmpty = true;
        for await (const row of readRows(source, options)) {
          if (row.cells.length === 0) continue;
          isEmpty = false;
          visit(source, row);
        }
        if (isEmpty) options.warn(`${source.path} has no rows or records.`);
      }
    });
  }
}
