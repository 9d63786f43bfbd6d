import { FieldInfos } from '../../Codecs/Api/FieldInfos';
import type { StoredValue } from '../../Documents/StoredValue';
import type { IndexReader } from '../../Index/IndexReader';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { type BulkFailure, OpenSearchException } from '../errors';
import { ClusterSchema, type FieldMapping } from '../Mapping/ClusterSchema';
import { DocumentParts, storedScalar } from '../Mapping/source';
import { RemoteIndex } from '../RemoteIndex';
import { Connection, type ConnectionOptions } from '../Transport/Connection';
import { BULK_CHARS, BULK_DOCS, BulkQueue, isValidId, WRITER_RETRIES } from '../Writing/BulkQueue';
import { createIndex, findIndex, type NewIndexOptions, refresh, settingsOf } from '../Writing/createIndex';
import { orderKey, WriterSession } from '../Writing/WriterSession';
import { FieldPlan, type TypeHint } from './FieldPlan';
import type { ReadOptions } from './FieldWindow';
import { type IndexedDocument, readDocuments } from './readDocuments';

export interface PushOptions extends ConnectionOptions, NewIndexOptions, Pick<ReadOptions, 'skipsTerm'> {
  /** Names the source's commit. Only an index that was pushed from the same one may be pushed to again. */
  source: string;
  types?: ReadonlyMap<string, TypeHint>;
  idField?: string;
  hasClassicNorms?: boolean;
  /** Called twice for each document: it is read once to choose the mapping, and once to be sent. */
  onDocument?: (acknowledged: number) => void;
}

export interface PushReport {
  target: string;
  documents: number;
  acknowledged: number;
  fields: { name: string; mapping: Record<string, string>; notes: string[]; notCarried: string[] }[];
  refused: BulkFailure[];
}

/** Sorts before the documents of any writer. */
const PUSHED = '00';

function storedByField({ stored }: IndexedDocument): Map<string, StoredValue[]> {
  const byField = new Map<string, StoredValue[]>();
  for (const [field, value] of stored) (byField.get(field) ?? byField.set(field, []).get(field)!).push(value);
  return byField;
}

class Push {
  private readonly plans = new Map<string, FieldPlan>();
  private readonly reading: ReadOptions;

  constructor(
    private readonly reader: IndexReader,
    private readonly connection: Connection,
    private readonly options: PushOptions,
  ) {
    for (const info of FieldInfos.getMergedFieldInfos(reader)) {
      const hint = info.name === options.idField ? 'keyword' : options.types?.get(info.name);
      this.plans.set(info.name, new FieldPlan(info, hint));
    }
    this.reading = { skipsTerm: options.skipsTerm, lose: (field, what) => this.plans.get(field)!.losses.add(what) };
  }

  async run(): Promise<PushReport> {
    const { connection, options } = this;
    const { idField, source } = options;
    // A field may have four parts, and the default limit is 1,000.
    const room = { 'mapping.total_fields.limit': 1000 + 4 * this.plans.size };
    const settings = settingsOf({ ...options, settings: room });
    const check = (schema: ClusterSchema): ClusterSchema => {
      if (schema.meta?.pushedFrom === source && schema.meta.idField === idField) return schema;
      throw new IllegalArgumentException(
        `${connection.label} exists, and is not an earlier push of this commit with these options. Choose another name, or delete it`,
      );
    };
    const existing = await findIndex(connection);
    if (existing !== null) check(existing);
    const properties = this.survey();
    const schema =
      existing ?? check(await createIndex(connection, settings, { idField, pushedFrom: source }, properties));
    const session = new WriterSession(
      new RemoteIndex(connection, schema),
      new BulkQueue(connection, BULK_DOCS, BULK_CHARS),
    );
    try {
      await this.send(session);
    } catch (error) {
      if (!(error instanceof OpenSearchException)) throw error;
      const state = `${session.queue.acknowledged} of ${this.reader.numDocs()} documents are in the cluster`;
      throw new OpenSearchException(`${error.message}. ${state}; push again to complete it`, error.status, error.type);
    }
    return this.report(session);
  }

  private survey(): Record<string, FieldMapping> {
    const ids = new Set<string>();
    for (const document of readDocuments(this.reader, this.reading)) {
      const stored = storedByField(document);
      for (const [name, values] of document.fields) this.plans.get(name)!.observe(values, stored.get(name) ?? []);
      const id = this.idOf(document);
      if (id !== null && ids.size === ids.add(id).size) this.badId(document, `repeats the value "${id}"`);
      this.options.onDocument?.(0);
    }
    const schema = new ClusterSchema();
    const properties: Record<string, FieldMapping> = {};
    for (const [name, plan] of this.plans) {
      plan.decide(this.options.hasClassicNorms ?? false);
      for (const [role, mapping] of plan.mappings) properties[schema.add(name, role, mapping).path] = mapping;
    }
    return properties;
  }

  private async send(session: WriterSession): Promise<void> {
    for (const document of readDocuments(this.reader, this.reading)) {
      const parts = new DocumentParts();
      const stored = storedByField(document);
      for (const [name, values] of document.fields) this.plans.get(name)!.addTo(parts, values, stored.get(name) ?? []);
      for (const [name, value] of document.stored) parts.store(name, storedScalar(value), value.getType());
      await session.add(parts, this.idOf(document) ?? String(document.number), null, orderKey(PUSHED, document.number));
      await session.flushIfFull();
      this.options.onDocument?.(session.queue.acknowledged);
    }
    await session.flush();
    await refresh(this.connection);
    const { total } = await session.index.search({ body: { query: { match_all: {} } } }, 0);
    if (total < session.queue.acknowledged)
      throw new OpenSearchException(`the cluster counts only ${total} documents`, 200);
  }

  private idOf(document: IndexedDocument): string | null {
    const { idField } = this.options;
    if (idField === undefined) return null;
    const terms = document.fields.get(idField)?.tokens.terms ?? [];
    return terms.length === 1 && isValidId(terms[0])
      ? terms[0]
      : this.badId(document, 'has not one term of 1 to 512 bytes');
  }

  private badId({ number }: IndexedDocument, problem: string): never {
    throw new IllegalArgumentException(
      `field "${this.options.idField}" cannot be the id: document ${number} ${problem}`,
    );
  }

  private report({ index, queue }: WriterSession): PushReport {
    const fields = Array.from(this.plans, ([name, { notes, losses }]) => {
      const places = (['point', 'terms', 'column', 'stored'] as const).flatMap((role) => {
        const place = index.schema.find(name, role);
        return place ? [[place.path, role === 'stored' ? 'stored' : place.mapping.type]] : [];
      });
      return { name, mapping: Object.fromEntries(places) as Record<string, string>, notes, notCarried: [...losses] };
    });
    const { acknowledged } = queue;
    return {
      target: this.connection.label,
      documents: this.reader.numDocs(),
      acknowledged,
      fields,
      refused: queue.takeFailures(),
    };
  }
}

/** Copies the live documents to a new index. Ids are fixed, so a push that was cut short is completed by repeating it. */
export async function pushIndex(reader: IndexReader, url: string, options: PushOptions): Promise<PushReport> {
  const connection = new Connection(url, options, WRITER_RETRIES);
  try {
    return await new Push(reader, connection, options).run();
  } finally {
    await connection.close();
  }
}
