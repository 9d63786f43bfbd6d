import { IllegalArgumentException, requireNonNull } from '../Util/Exceptions';

function checkPositive(name: string, value: number): void {
  if (!(value > 0)) throw new IllegalArgumentException(`${name} must be positive, ${name}: ${value}`);
}

function checkAtLeast(name: string, value: number, boundName: string, bound: number): void {
  checkPositive(name, value);
  if (value >= bound) return;
  throw new IllegalArgumentException(
    `${name} must be at least ${boundName}, ${name}: ${value}, ${boundName}: ${bound}`,
  );
}

/** The size of a field in the whole index. Deleted documents count until they are merged away. */
export class CollectionStatistics {
  private readonly name: string;
  private readonly allDocuments: number;
  private readonly documents: number;
  private readonly tokens: number;
  private readonly postings: number;

  /** Statistics of a field that has at least one term. */
  constructor(field: string, maxDoc: number, docCount: number, sumTotalTermFreq: number, sumDocFreq: number) {
    this.name = requireNonNull(field, 'field must not be null');
    checkPositive('maxDoc', maxDoc);
    checkPositive('docCount', docCount);
    if (docCount > maxDoc) {
      throw new IllegalArgumentException(`docCount must not exceed maxDoc, docCount: ${docCount}, maxDoc: ${maxDoc}`);
    }
    checkAtLeast('sumDocFreq', sumDocFreq, 'docCount', docCount);
    checkAtLeast('sumTotalTermFreq', sumTotalTermFreq, 'sumDocFreq', sumDocFreq);
    this.allDocuments = maxDoc;
    this.documents = docCount;
    this.tokens = sumTotalTermFreq;
    this.postings = sumDocFreq;
  }

  /** The name of the field. */
  field(): string {
    return this.name;
  }

  /** The number of documents, with or without the field. */
  maxDoc(): number {
    return this.allDocuments;
  }

  /** The number of documents that have a term in the field. */
  docCount(): number {
    return this.documents;
  }

  /** The number of tokens in the field. */
  sumTotalTermFreq(): number {
    return this.tokens;
  }

  /** The number of pairs of a term and a document that has it. */
  sumDocFreq(): number {
    return this.postings;
  }

  /** The field and its figures. */
  toString(): string {
    const counts = `maxDoc=${this.allDocuments},docCount=${this.documents}`;
    return `field="${this.name}",${counts},sumTotalTermFreq=${this.tokens},sumDocFreq=${this.postings}`;
  }
}
