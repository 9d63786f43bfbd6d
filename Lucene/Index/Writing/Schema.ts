import { FieldInfo } from '../../Codecs/Api/FieldInfo';
import { FieldInfos } from '../../Codecs/Api/FieldInfos';
import type { DocValuesType } from '../../Documents/DocValuesType';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { IndexLimits } from '../IndexLimits';
import { checkInIndex, POINTS, POSTINGS, type Rigor, VECTORS } from './FieldAspects';
import type { SchemaPolicy } from './SchemaPolicy';

/** The fields of the whole index: their numbers, and what the documents so far have agreed on. */
export class Schema {
  readonly rigor: Rigor;
  private readonly fields = new Map<string, FieldInfo>();
  private readonly numbers = new Set<number>();
  private spareNumber = 0;

  constructor(readonly policy: SchemaPolicy) {
    this.rigor = policy.strict ? 'all' : 'columns';
  }

  get(name: string): FieldInfo | null {
    return this.fields.get(name) ?? null;
  }

  names(): Set<string> {
    return new Set(this.fields.keys());
  }

  copy(): Schema {
    const copy = new Schema(this.policy);
    copy.learn(this.fields.values());
    return copy;
  }

  /** Takes in fields that are in the index already. Each keeps its number if that is free. */
  learn(infos: Iterable<FieldInfo>): void {
    for (const info of infos) this.record(info, info.number);
  }

  /** Takes in a field of a new document or of another index, unless it disagrees. Returns the field of the index. */
  admit(given: FieldInfo, rigor = this.rigor): FieldInfo {
    const known = this.get(given.name);
    if (known !== null) checkInIndex(known, given, rigor);
    else if (this.fields.size >= IndexLimits.maxFields) {
      throw new IllegalArgumentException(
        `field "${given.name}" is one more than the ${IndexLimits.maxFields} that an index may have; put such names into the values of one field`,
      );
    }
    return this.record(given, this.spareNumber);
  }

  private record(given: FieldInfo, number: number): FieldInfo {
    let known = this.fields.get(given.name);
    if (known === undefined) {
      while (this.numbers.has(this.spareNumber)) this.spareNumber++;
      known = new FieldInfo(given.name, this.numbers.has(number) ? this.spareNumber : number);
      this.numbers.add(known.number);
      this.fields.set(known.name, known);
    }
    known.absorb(given, this.policy.normsWin);
    return known;
  }

  /** Refuses an update of `field`, unless that consists of doc values of this type alone. */
  checkUpdate(field: string, type: DocValuesType, mayBeNew: boolean): void {
    const refuse = (problem: string): never => {
      throw new IllegalArgumentException(`Can't update [${type}] doc values; the field [${field}] ${problem}.`);
    };
    const known = this.get(field);
    if (known === null) {
      if (!mayBeNew) refuse("doesn't exist");
      const info = new FieldInfo(field, 0);
      info.setDocValuesType(type);
      this.admit(info);
    } else if (known.getDocValuesType() !== type) {
      refuse(`has inconsistent doc values' type of [${known.getDocValuesType()}]`);
    } else if (this.policy.strict) {
      const other = POINTS.isPresent(known)
        ? 'points'
        : POSTINGS.isPresent(known)
          ? 'postings'
          : VECTORS.isPresent(known) && 'vectors';
      if (other) refuse(`must be doc values only field, but is also indexed with ${other}`);
    }
  }

  /** The fields of a segment that is merged from parts with these fields, all of which the schema knows. */
  union(parts: readonly FieldInfos[]): FieldInfos {
    const merged = new Map<string, FieldInfo>();
    for (const part of parts) {
      for (const info of part) {
        let target = merged.get(info.name);
        if (target === undefined) {
          const known = this.get(info.name) ?? this.record(info, info.number);
          merged.set(info.name, (target = new FieldInfo(info.name, known.number)));
          target.normEncoding = known.normEncoding;
        }
        target.absorb(info, this.policy.normsWin);
      }
    }
    return new FieldInfos(merged.values());
  }
}
