import { FieldInfo } from '../../Codecs/Api/FieldInfo';
import { FieldInfos } from '../../Codecs/Api/FieldInfos';
import { DocValuesType } from '../../Documents/DocValuesType';
import { FieldType } from '../../Documents/FieldType';
import type { IndexableField } from '../../Documents/IndexableField';
import type { IndexableFieldType } from '../../Documents/IndexableFieldType';
import { IndexOptions } from '../../Documents/IndexOptions';
import { IllegalArgumentException } from '../../Util/Exceptions';
import type { InverterSettings } from '../Inverter/InverterSettings';
import { checkInSegment, checkTermVectors, describeField } from './FieldAspects';
import type { Schema } from './Schema';

/** What to do with one value of a document. */
export interface ValuePlan {
  readonly name: string;
  /** Null if the type is not frozen, so that the plan cannot serve another document. */
  readonly frozenType: IndexableFieldType | null;
  readonly info: FieldInfo;
  readonly indexed: boolean;
  readonly stored: boolean;
  readonly docValues: boolean;
  readonly point: boolean;
  readonly vector: boolean;
}

/** The fields of the segment being built. It checks each document against them before anything of it is indexed. */
export class SegmentFields {
  private readonly infos = new Map<string, FieldInfo>();
  /** Most documents have the same fields as the one before, and need no checks. */
  private lastPlan: readonly ValuePlan[] = [];

  constructor(private readonly schema: Schema) {}

  size(): number {
    return this.infos.size;
  }

  toFieldInfos(): FieldInfos {
    return new FieldInfos(this.infos.values());
  }

  /** A plan for each of `values`, which make up document `doc`. */
  plan(values: Iterable<IndexableField>, doc: number, settings: InverterSettings): readonly ValuePlan[] {
    if (this.fitsLastPlan(values)) return this.lastPlan;
    for (const given of this.describe(values, doc, settings)) this.admit(given, doc, settings);
    return (this.lastPlan = Array.from(values, (value) => this.planValue(value)));
  }

  private fitsLastPlan(values: Iterable<IndexableField>): boolean {
    const { lastPlan } = this;
    let count = 0;
    for (const value of values) {
      if (typeof value?.fieldType !== 'function') return false;
      const step = count < lastPlan.length ? lastPlan[count++] : null;
      if (step === null || step.frozenType !== value.fieldType() || step.name !== value.name()) return false;
    }
    return count === lastPlan.length;
  }

  /** What the values of each name say together. */
  private describe(values: Iterable<IndexableField>, doc: number, settings: InverterSettings): Iterable<FieldInfo> {
    const { policy } = this.schema;
    const fields = new Map<string, FieldInfo>();
    const firstIndexed = new Map<string, IndexableFieldType>();
    for (const value of values) {
      if (typeof value?.fieldType !== 'function') {
        throw new IllegalArgumentException(`a document consists of fields, such as a TextField; got ${String(value)}`);
      }
      const name = value.name();
      const type = value.fieldType();
      const given = describeField(name, type);
      const earlier = fields.get(name);
      if (earlier === undefined) {
        fields.set(name, given);
      } else {
        checkInSegment(earlier, given, doc, policy.strict ? 'shared' : 'columns');
        earlier.absorb(given, policy.normsWin);
      }
      if (settings.tokenRules === 'lucene3') continue;
      if (type.indexOptions() !== IndexOptions.NONE && !firstIndexed.has(name)) firstIndexed.set(name, type);
      checkTermVectors(name, type, firstIndexed.get(name) ?? type);
    }
    return fields.values();
  }

  private admit(given: FieldInfo, doc: number, settings: InverterSettings): void {
    const { schema } = this;
    let info = this.infos.get(given.name);
    if (info !== undefined) {
      checkInSegment(info, given, doc, schema.rigor);
      if (schema.policy.strict) return;
    } else if (LONE_SURROGATE.test(given.name)) {
      throw new IllegalArgumentException(
        `the field name ${JSON.stringify(given.name)} has half a surrogate pair, which cannot be stored`,
      );
    }
    const known = schema.admit(given);
    if (info === undefined) this.infos.set(given.name, (info = new FieldInfo(given.name, known.number)));
    info.absorb(given, schema.policy.normsWin);
    if (schema.policy.remembers && given.getIndexOptions() !== IndexOptions.NONE) {
      info.absorb(
        new FieldInfo(info.name, 0, false, known.omitsNorms(), false, known.getIndexOptions()),
        schema.policy.normsWin,
      );
    }
    if (info.hasNorms()) info.normEncoding = known.normEncoding ??= settings.similarity.normEncoding(info.name);
  }

  private planValue(value: IndexableField): ValuePlan {
    const type = value.fieldType();
    return {
      name: value.name(),
      frozenType: type instanceof FieldType && type.isFrozen() ? type : null,
      info: this.infos.get(value.name()) as FieldInfo,
      indexed: type.indexOptions() !== IndexOptions.NONE,
      stored: type.stored(),
      docValues: type.docValuesType() !== DocValuesType.NONE,
      point: type.pointDimensionCount() > 0,
      vector: type.vectorDimension() > 0,
    };
  }
}

const LONE_SURROGATE = /\p{Surrogate}/u;
