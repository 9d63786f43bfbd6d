import type { Analyzer } from '../Analyzer';
import { DelegatingAnalyzerWrapper } from './AnalyzerWrapper';
import { type FieldAnalyzers, fieldAnalyzerMap } from './FieldAnalyzers';

/** Chooses an analyzer by field name. */
export class PerFieldAnalyzerWrapper extends DelegatingAnalyzerWrapper {
  private readonly $fallback: Analyzer;
  private readonly $byField: ReadonlyMap<string, Analyzer>;

  /** Uses `defaultAnalyzer` for the fields that `fieldAnalyzers` does not name. */
  constructor(defaultAnalyzer: Analyzer, fieldAnalyzers?: FieldAnalyzers<Analyzer> | null) {
    super();
    this.$fallback = defaultAnalyzer;
    this.$byField = fieldAnalyzerMap(fieldAnalyzers);
  }

  protected override getWrappedAnalyzer(fieldName: string): Analyzer {
    return this.$byField.get(fieldName) ?? this.$fallback;
  }

  /** The fields with their analyzers, and the default. */
  override toString(): string {
    const fields = Array.from(this.$byField, ([field, analyzer]) => `${field}=${analyzer.constructor.name}`);
    return `PerFieldAnalyzerWrapper({${fields.join(', ')}}, default=${this.$fallback.constructor.name})`;
  }
}
