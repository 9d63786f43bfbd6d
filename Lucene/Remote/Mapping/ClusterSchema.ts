import { IllegalStateException } from '../../Util/Exceptions';
import { OpenSearchException } from '../errors';
import type { Connection } from '../Transport/Connection';
import { TOKEN_ANALYZER } from './tokenText';

/** One Lucene field may have all four, and each is a field of its own in the cluster. */
export type Role = 'point' | 'terms' | 'column' | 'stored';

export interface FieldMapping {
  type: string;
  analyzer?: string;
  index?: boolean;
  index_options?: string;
  norms?: boolean;
  doc_values?: boolean;
  fielddata?: boolean;
  term_vector?: string;
  position_increment_gap?: number;
  meta?: Record<string, string>;
  properties?: Record<string, FieldMapping>;
  fields?: Record<string, FieldMapping>;
}

export interface Place {
  readonly path: string;
  readonly mapping: FieldMapping;
}

/** What lucene-ts records in the mapping of an index that it creates. */
export interface IndexMeta {
  format: number;
  idField?: string;
  /** Identifies the local index of a push. */
  pushedFrom?: string;
}

interface IndexDescription {
  mappings?: { properties?: Record<string, FieldMapping>; _meta?: Record<string, IndexMeta | undefined> };
  settings?: { index?: { max_result_window?: string; analysis?: { analyzer?: object }; similarity?: Similarities } };
}

type Similarities = { default?: { type?: string; k1?: string } };

export const FORMAT = 1;
export const META_KEY = 'lucene-ts';
/** Sorts as the documents were added, and so breaks ties as a document number does. */
export const ORDER_FIELD = '%order';
/** Lists a document's stored values in order: where each lies in the source, and its type. */
export const STORED_LIST = '%stored';
export const OWN_FIELDS = { [ORDER_FIELD]: { type: 'keyword' }, [STORED_LIST]: { type: 'object', enabled: false } };

/** Percent-encodes what OpenSearch gives a meaning in a name: dots, patterns, and its own underscore. */
function escapeName(name: string): string {
  const escape = (char: string): string => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  return name === '' ? '%' : name.replace(/[%.*]|^[_\0- ]/g, escape);
}

export function fieldOfPath(path: string): string {
  const name = path.replace(/%(point|terms|column|stored)$/, '');
  return name === '%'
    ? ''
    : name.replace(/%([0-7][\dA-F])/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

function roleOf({ type, index, doc_values }: FieldMapping): Role {
  if (index === false) return doc_values === false || type === 'text' ? 'stored' : 'column';
  return /text|keyword|wildcard|boolean/.test(type) ? 'terms' : 'point';
}

/** The mapping of a cluster's index, by Lucene field. */
export class ClusterSchema {
  meta: IndexMeta | null = null;
  hasTokenAnalyzer = false;
  resultWindow = 10_000;
  /** The k1 of BM25, or null under another similarity. */
  k1: number | null = 1.2;
  private readonly fields = new Map<string, Partial<Record<Role, Place>>>();

  /** @internal An alias may stand for several indexes, which are then expected to agree. */
  static async load(connection: Connection, signal?: AbortSignal): Promise<ClusterSchema> {
    const { indexPath: path, label } = connection;
    const indexes = Object.values(
      await connection.send<Record<string, IndexDescription>>({ method: 'GET', path, signal }),
    );
    if (!indexes[0]?.mappings) throw new OpenSearchException(`${label} is not an index of an OpenSearch cluster`, 200);
    const schema = new ClusterSchema();
    for (const { mappings } of indexes) schema.read(mappings?.properties ?? {}, '');
    const settings = indexes[0].settings?.index ?? {};
    const similarity = settings.similarity?.default ?? {};
    schema.meta = indexes[0].mappings._meta?.[META_KEY] ?? null;
    schema.hasTokenAnalyzer = TOKEN_ANALYZER in (settings.analysis?.analyzer ?? {});
    schema.resultWindow = Number(settings.max_result_window ?? schema.resultWindow);
    schema.k1 = (similarity.type ?? 'BM25').endsWith('BM25') ? Number(similarity.k1 ?? 1.2) : null;
    if (schema.meta !== null && schema.meta.format > FORMAT) {
      throw new IllegalStateException(`${label} was written by a newer lucene-ts; upgrade it`);
    }
    return schema;
  }

  has(field: string): boolean {
    return this.fields.has(field);
  }

  /** The first of these roles that the field has. */
  find(field: string, ...roles: Role[]): Place | undefined {
    const places = this.fields.get(field);
    return roles.map((role) => places?.[role]).find(Boolean);
  }

  /** The first role of a field takes its plain name. */
  add(field: string, role: Role, mapping: FieldMapping): Place {
    const place = { path: escapeName(field) + (this.has(field) ? `%${role}` : ''), mapping };
    this.fields.set(field, { ...this.fields.get(field), [role]: place });
    return place;
  }

  private read(properties: Record<string, FieldMapping>, prefix: string): void {
    for (const [key, mapping] of Object.entries(properties)) {
      const path = prefix + key;
      if (path === ORDER_FIELD || path === STORED_LIST) continue;
      if (mapping.type && mapping.type !== 'object') {
        const field = fieldOfPath(path);
        this.fields.set(field, { [roleOf(mapping)]: { path, mapping }, ...this.fields.get(field) });
      }
      this.read(mapping.properties ?? mapping.fields ?? {}, `${path}.`);
    }
  }
}
