// A feature as something to sort or score by.
import { PostingsEnum } from '../../../Codecs/Api/PostingsEnum';
import type { LeafReaderContext } from '../../../Index/LeafReaderContext';
import type { Term } from '../../../Index/Term';
import { IllegalArgumentException } from '../../../Util/Exceptions';
import { hashOf } from '../../../Util/Objects';
import { DoubleValues } from '../../Function/DoubleValues';
import { DoubleValuesSource } from '../../Function/ValuesSources';
import { type FieldComparator, SimpleFieldComparator } from '../../Sorting/FieldComparator';
import { SortField } from '../../Sorting/SortField';
import { decodeFeature } from './FeatureFunctions';

class FeatureValues extends DoubleValues {
  private readonly postings: PostingsEnum | null;

  constructor(context: LeafReaderContext, term: Term) {
    super();
    this.postings = context.reader().postings(term, PostingsEnum.FREQS);
  }

  advanceExact(doc: number): boolean {
    const { postings } = this;
    return postings != null && (postings.docID() < doc ? postings.advance(doc) : postings.docID()) === doc;
  }

  doubleValue(): number {
    return decodeFeature((this.postings as PostingsEnum).freq());
  }
}

export class FeatureDoubleValuesSource extends DoubleValuesSource {
  constructor(private readonly term: Term) {
    super();
  }

  getValues(context: LeafReaderContext): DoubleValues {
    return new FeatureValues(context, this.term);
  }

  needsScores(): boolean {
    return false;
  }

  rewrite(): DoubleValuesSource {
    return this;
  }

  isCacheable(): boolean {
    return true;
  }

  toString(): string {
    return `FeatureDoubleValuesSource(${this.term.field()}, ${this.term.text()})`;
  }

  equals(other: unknown): boolean {
    return other instanceof FeatureDoubleValuesSource && other.term.equals(this.term);
  }

  hashCode(): number {
    return this.term.hashCode();
  }
}

class FeatureComparator extends SimpleFieldComparator<number> {
  private readonly slots: number[] = [];
  private values: FeatureValues | null = null;
  private bottom = 0;
  private top = 0;

  constructor(private readonly term: Term) {
    super();
  }

  protected doSetNextReader(context: LeafReaderContext): void {
    this.values = new FeatureValues(context, this.term);
  }

  private read(doc: number): number {
    return this.values?.advanceExact(doc) ? this.values.doubleValue() : 0;
  }

  copy(slot: number, doc: number): void {
    this.slots[slot] = this.read(doc);
  }

  value(slot: number): number {
    return this.slots[slot];
  }

  compare(slot1: number, slot2: number): number {
    return Math.sign(this.slots[slot1] - this.slots[slot2]);
  }

  setBottom(slot: number): void {
    this.bottom = this.slots[slot];
  }

  compareBottom(doc: number): number {
    return Math.sign(this.bottom - this.read(doc));
  }

  setTopValue(value: number): void {
    this.top = Math.fround(value);
  }

  compareTop(doc: number): number {
    return Math.sign(this.top - this.read(doc));
  }
}

export class FeatureSortField extends SortField {
  constructor(private readonly term: Term) {
    super(term.field(), SortField.Type.CUSTOM, true);
  }

  override getComparator(): FieldComparator {
    return new FeatureComparator(this.term);
  }

  override setMissingValue(): void {
    throw new IllegalArgumentException('Missing value not supported for FeatureSortField');
  }

  override toString(): string {
    return `<feature:"${this.term.field()}" featureName=${this.term.text()}>`;
  }

  override equals(other: unknown): boolean {
    return other instanceof FeatureSortField && other.term.equals(this.term);
  }

  override hashCode(): number {
    return hashOf('feature', this.term);
  }
}
