import {
  ByteBuffersDirectory,
  Field,
  IllegalArgumentException,
  IndexWriter,
  IndexWriterConfig,
  NoMergePolicy,
  StringField,
  Term,
} from '../Lucene/index';
import type { Cell, Row, Source } from './Input/Row';
import { type AnalyzerName, ANALYZERS } from './Schema/analyzers';
import { buildDocument } from './Schema/buildDocument';
import { type FieldKind, FILE_FIELD, ID_FIELD } from './Schema/Schema';
import type { Notation } from './Schema/Survey';
import { quote, UserError } from './UserError';

type Notations = Map<string, Notation>;

/** What turns any row into a document, as plain data. */
export interface RowSettings {
  readonly analyzer: AnalyzerName;
  readonly kinds: Map<string, FieldKind>;
  /** The field of `--id`. */
  readonly id: string | undefined;
}

/** Consecutive rows. `values` has, for each, the line, the number of cells, and their names and texts. */
export type Chunk = { readonly source: Source; readonly notations: Notations; readonly values: (string | number)[] }[];

/** A chunk as a small index, with the ids whose earlier documents it replaces. */
export interface ChunkResult {
  readonly files: [name: string, bytes: Uint8Array][];
  readonly ids: string[];
  readonly added: number;
}

export function writerConfig(analyzer: AnalyzerName): IndexWriterConfig {
  return new IndexWriterConfig(ANALYZERS[analyzer]()).setRAMBufferSizeMB(64);
}

/** Adds rows to a writer. */
export class RowWriter {
  added = 0;

  constructor(
    private readonly writer: IndexWriter,
    readonly settings: RowSettings,
    private readonly ids?: string[],
  ) {}

  static toSegments(settings: RowSettings, chunk: Chunk): ChunkResult {
    const directory = new ByteBuffersDirectory();
    const writer = new IndexWriter(directory, writerConfig(settings.analyzer).setMergePolicy(NoMergePolicy.INSTANCE));
    const ids: string[] = [];
    const rows = new RowWriter(writer, settings, ids);
    rows.writeChunk(chunk);
    writer.close();
    const files = directory.listAll().map((name): [string, Uint8Array] => {
      const bytes = new Uint8Array(directory.fileLength(name));
      directory.openInput(name).readBytes(bytes, 0, bytes.length);
      return [name, bytes];
    });
    return { files, ids, added: rows.added };
  }

  write(source: Source, notations: Notations, row: Row): void {
    try {
      const document = buildDocument(row, this.settings.kinds, notations);
      if (document.getFields().length === 0) return;
      document.add(new StringField(FILE_FIELD, source.key, Field.Store.NO));
      const id = this.idOf(source, row);
      if (id !== null) {
        document.add(new StringField(ID_FIELD, id, Field.Store.NO));
        this.ids?.push(id);
      }
      this.writer.updateDocument(id === null ? null : new Term(ID_FIELD, id), document);
      this.added++;
    } catch (error) {
      const isRefusal = error instanceof UserError || error instanceof IllegalArgumentException;
      throw isRefusal ? UserError.at(source.path, row.line, error.message) : error;
    }
  }

  writeChunk(chunk: Chunk): void {
    for (const { source, notations, values } of chunk) {
      for (let i = 0; i < values.length;) {
        const line = values[i++] as number;
        const cells: Cell[] = [];
        // Only the survey asks what a cell's type in the file was.
        for (let left = values[i++] as number; left > 0; left--)
          cells.push({ name: values[i++] as string, text: values[i++] as string, isString: false });
        this.write(source, notations, { line, cells });
      }
    }
  }

  private idOf(source: Source, row: Row): string | null {
    const name = this.settings.id;
    if (name === undefined || source.format === 'text') return null;
    const values = row.cells.filter((cell) => cell.name === name);
    if (values.length !== 1)
      throw new UserError(`--id needs one value of ${quote(name)}, but here are ${values.length}.`);
    return values[0].text;
  }
}
