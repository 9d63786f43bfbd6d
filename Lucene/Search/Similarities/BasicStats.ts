/** The statistics of one term in one field, as the models based on `SimilarityBase` see them. */
export class BasicStats {
  /** The number of documents that have the field. */
  protected numberOfDocuments = 0;
  /** The number of tokens in the field. */
  protected numberOfFieldTokens = 0;
  /** The mean length of the field. */
  protected avgFieldLength = 0;
  /** The number of documents that have the term. */
  protected docFreq = 0;
  /** The number of times the term occurs. */
  protected totalTermFreq = 0;
  /** The boost of the query. */
  protected readonly boost: number;

  /** Statistics that are yet to be filled in. */
  constructor(_field: string, boost: number) {
    this.boost = boost;
  }

  /** The boost of the query. */
  getBoost(): number {
    return this.boost;
  }

  /** The number of documents that have the field. */
  getNumberOfDocuments(): number {
    return this.numberOfDocuments;
  }

  /** Sets the number of documents that have the field. */
  setNumberOfDocuments(numberOfDocuments: number): void {
    this.numberOfDocuments = numberOfDocuments;
  }

  /** The number of tokens in the field. */
  getNumberOfFieldTokens(): number {
    return this.numberOfFieldTokens;
  }

  /** Sets the number of tokens in the field. */
  setNumberOfFieldTokens(numberOfFieldTokens: number): void {
    this.numberOfFieldTokens = numberOfFieldTokens;
  }

  /** The mean length of the field. */
  getAvgFieldLength(): number {
    return this.avgFieldLength;
  }

  /** Sets the mean length of the field. */
  setAvgFieldLength(avgFieldLength: number): void {
    this.avgFieldLength = avgFieldLength;
  }

  /** The number of documents that have the term. */
  getDocFreq(): number {
    return this.docFreq;
  }

  /** Sets the number of documents that have the term. */
  setDocFreq(docFreq: number): void {
    this.docFreq = docFreq;
  }

  /** The number of times the term occurs. */
  getTotalTermFreq(): number {
    return this.totalTermFreq;
  }

  /** Sets the number of times the term occurs. */
  setTotalTermFreq(totalTermFreq: number): void {
    this.totalTermFreq = totalTermFreq;
  }
}
