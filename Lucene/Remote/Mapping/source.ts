// A document on its way to the cluster's `_source`, and back.
import { Document } from '../../Documents/Document';
import type { IndexableField } from '../../Documents/IndexableField';
import { StoredField } from '../../Documents/StoredField';
import { StoredValue } from '../../Documents/StoredValue';
import type { BytesRef } from '../../Util/BytesRef';
import {
  type ClusterSchema,
  type FieldMapping,
  fieldOfPath,
  ORDER_FIELD,
  type Role,
  STORED_LIST,
} from './ClusterSchema';
import { STORED_MAPPING } from './mappings';
import { type Scalar, toScalar } from './numbers';
import { wellFormed } from './tokenText';

const { Type } = StoredValue;

/** The values of one field in one role. */
export interface Part {
  readonly field: string;
  readonly role: Role;
  mapping: FieldMapping;
  values: Scalar[];
}

export function storedScalar(stored: StoredValue): Scalar {
  if (stored.getType() === Type.STRING) return wellFormed(stored.getStringValue());
  if (stored.getType() !== Type.BINARY) return toScalar(stored.value as number | bigint);
  const { bytes, offset, length } = stored.value as BytesRef;
  return Buffer.from(bytes.buffer, bytes.byteOffset + offset, length).toString('base64');
}

/** A document as plain values, which no longer depend on the caller's fields. */
export class DocumentParts {
  readonly parts: Part[] = [];
  private readonly byField = new Map<string, Partial<Record<Role, Part>>>();
  private readonly stored: [part: Part, index: number, type: string][] = [];
  private readonly storedCounts = new Map<string, number>();

  part(field: string, role: Role, mapping: FieldMapping): Part {
    let roles = this.byField.get(field);
    if (roles === undefined) this.byField.set(field, (roles = {}));
    if (roles[role] === undefined) this.parts.push((roles[role] = { field, role, mapping, values: [] }));
    return roles[role];
  }

  find(field: string, role: Role): Part | undefined {
    return this.byField.get(field)?.[role];
  }

  /** Call this once the other parts are complete: a value that one of them holds is not sent twice. */
  store(field: string, value: Scalar, type: StoredValue.Type): void {
    const nth = this.storedCounts.get(field) ?? 0;
    this.storedCounts.set(field, nth + 1);
    const holder = [this.find(field, 'point'), this.find(field, 'terms')].find((part) => part?.values[nth] === value);
    const part = holder ?? this.part(field, 'stored', STORED_MAPPING);
    this.stored.push([part, holder ? nth : part.values.push(value) - 1, type.name()]);
  }

  /** The parts in the order in which they claim their field's plain name. */
  ranked(): Part[] {
    return [...this.byField.values()].flatMap(({ point, terms, column, stored }) =>
      [point, terms, column, stored].filter((part) => part !== undefined),
    );
  }

  /** The schema must have a place for every part. */
  toJson(schema: ClusterSchema, order: string): string {
    const pathOf = ({ field, role }: Part): string => schema.find(field, role)!.path;
    return JSON.stringify(
      Object.fromEntries([
        ...this.parts.map((part) => [pathOf(part), part.values.length === 1 ? part.values[0] : part.values]),
        [ORDER_FIELD, order],
        [STORED_LIST, this.stored.map(([part, index, type]) => [pathOf(part), index, type])],
      ]),
    );
  }
}

function storedField(name: string, value: Scalar, typeName: string): IndexableField {
  const type = Type.valueOf(typeName);
  if (type === Type.STRING) return new StoredField(name, String(value));
  if (type === Type.BINARY) return new StoredField(name, new Uint8Array(Buffer.from(value as string, 'base64')));
  return new StoredField(name, type === Type.LONG ? BigInt(value) : Number(value), type);
}

const STORED_TYPES = new Map([
  ...['byte', 'short', 'integer'].map((type) => [type, 'INTEGER'] as const),
  ['long', 'LONG'],
  ['float', 'FLOAT'],
]);

/** Another client's document has no list of stored values, so all of its source counts as stored. */
function addForeign(document: Document, name: string, value: unknown, schema: ClusterSchema): void {
  if (Array.isArray(value)) {
    for (const item of value) addForeign(document, name, item, schema);
  } else if (typeof value === 'object') {
    for (const [key, item] of Object.entries(value ?? {}))
      addForeign(document, name ? `${name}.${key}` : key, item, schema);
  } else {
    const type = STORED_TYPES.get(schema.find(name, 'point', 'column')?.mapping.type ?? '');
    const fits = type === 'FLOAT' ? typeof value === 'number' : /^-?\d+$/.test(String(value));
    document.add(
      storedField(name, value as Scalar, type && fits ? type : typeof value === 'number' ? 'DOUBLE' : 'STRING'),
    );
  }
}

export function readDocument(source: Record<string, unknown>, schema: ClusterSchema): Document {
  const document = new Document();
  const list = source[STORED_LIST] as [path: string, index: number, type: string][] | undefined;
  if (list === undefined) addForeign(document, '', source, schema);
  for (const [path, index, type] of list ?? []) {
    const values = source[path];
    document.add(storedField(fieldOfPath(path), (Array.isArray(values) ? values[index] : values) as Scalar, type));
  }
  return document;
}
