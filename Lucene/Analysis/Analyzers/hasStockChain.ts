import type { Analyzer } from '../Analyzer';

/** Whether `analyzer` builds its chain just as the class with the prototype `stock` does. Asked for every field value. */
export function hasStockChain(analyzer: Analyzer, stock: Analyzer): boolean {
  analyzer.ensureAnalyzerOpen();
  return (
    analyzer['createComponents'] === stock['createComponents'] &&
    analyzer['initReader'] === stock['initReader'] &&
    analyzer.tokenStream === stock.tokenStream
  );
}
