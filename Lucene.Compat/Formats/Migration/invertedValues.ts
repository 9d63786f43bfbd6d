// A field's distinct values in order, each with its documents: from its postings, or else from its stored values.
import type { FieldInfo } from '../../../Lucene/Codecs/Api/FieldInfo';
import { PostingsEnum } from '../../../Lucene/Codecs/Api/PostingsEnum';
import { StoredFieldVisitor } from '../../../Lucene/Documents/StoredFieldVisitor';
import type { LeafReader } from '../../../Lucene/Index/LeafReader';
import { BytesRef } from '../../../Lucene/Util/BytesRef';
import { NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';

/** Takes a value, and a function that gives its documents in turn. Returns whether to go on. */
export type ValueVisitor = (value: BytesRef, nextDoc: () => number) => boolean;

class TextCollector extends StoredFieldVisitor {
  readonly texts: (string | null)[] = [];

  constructor(private readonly field: string) {
    super();
  }

  needsField({ name }: FieldInfo): StoredFieldVisitor.Status {
    return name === this.field ? StoredFieldVisitor.Status.YES : StoredFieldVisitor.Status.NO;
  }

  override binaryField(): void {
    this.texts.push(null);
  }

  override stringField(_info: FieldInfo, value: string | number | bigint): void {
    this.texts.push(String(value));
  }

  override intField(info: FieldInfo, value: number): void {
    this.stringField(info, value);
  }

  override longField(info: FieldInfo, value: bigint): void {
    this.stringField(info, value);
  }

  override floatField(info: FieldInfo, value: number): void {
    this.stringField(info, value);
  }

  override doubleField(info: FieldInfo, value: number): void {
    this.stringField(info, value);
  }
}

/** A document's stored values of a field as text, with null for bytes. */
export function storedTexts(leaf: LeafReader, doc: number, field: string): (string | null)[] {
  const collector = new TextCollector(field);
  leaf.storedFields().document(doc, collector);
  return collector.texts;
}

export function visitTerms(leaf: LeafReader, field: string, visit: ValueVisitor): void {
  const terms = leaf.terms(field)?.iterator();
  let postings: PostingsEnum | null = null;
  const nextDoc = (): number => (postings as PostingsEnum).nextDoc();
  while (terms?.next()) {
    postings = terms.postings(postings, PostingsEnum.NONE);
    if (!visit(terms.term(), nextDoc)) return;
  }
}

export function visitStored(leaf: LeafReader, field: string, visit: ValueVisitor): void {
  const docsOf = new Map<string, number[]>();
  for (let doc = 0; doc < leaf.maxDoc(); doc++) {
    for (const text of new Set(storedTexts(leaf, doc, field))) {
      if (text === null)
        throw new IllegalArgumentException(`cannot add doc values to field "${field}": it stores bytes`);
      const docs = docsOf.get(text);
      if (docs === undefined) docsOf.set(text, [doc]);
      else docs.push(doc);
    }
  }
  const sorted = Array.from(docsOf, ([text, docs]) => [new BytesRef(text), docs] as const);
  for (const [value, docs] of sorted.sort(([a], [b]) => a.compareTo(b))) {
    let next = 0;
    if (!visit(value, () => docs[next++] ?? NO_MORE_DOCS)) return;
  }
}
