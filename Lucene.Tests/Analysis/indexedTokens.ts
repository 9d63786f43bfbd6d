// What the index would receive from an analyzer, by either route, in one notation.
import {
  type Analyzer,
  OffsetAttribute,
  PositionIncrementAttribute,
  TermToBytesRefAttribute,
} from '../../Lucene/Analysis';
import { hashStep, TokenBatch } from '../../Lucene/Util/TokenBatch';
import { decodeUtf8 } from '../../Lucene/Util/Utf8';

const batch = new TokenBatch();

/** Null if the analyzer has no fused loop. */
export function fusedTokens(analyzer: Analyzer, text: string): string | null {
  const fused = analyzer.fusedTokenizer('f');
  if (fused === null) return null;
  let line = '';
  fused.reset(text);
  for (let more = true; more;) {
    more = fused.fill(batch);
    for (let i = 0; i < batch.count; i++) {
      line += `${decodeUtf8(batch.bytes, batch.bounds[i], batch.bounds[i + 1])} #${batch.hashes[i]} `;
      line += `${batch.startOffsets[i]}-${batch.endOffsets[i]} +${batch.increments[i]} | `;
    }
  }
  return `${line}end ${batch.finalOffset} +${batch.finalIncrement}`;
}

export function chainTokens(analyzer: Analyzer, text: string, hasFinalIncrement: boolean): string {
  const stream = analyzer.tokenStream('f', text);
  const term = stream.getAttribute(TermToBytesRefAttribute);
  const offsets = stream.getAttribute(OffsetAttribute);
  const increment = stream.getAttribute(PositionIncrementAttribute);
  let line = '';
  stream.reset();
  while (stream.incrementToken()) {
    const bytes = term.getBytesRef();
    let hash = 0;
    for (let i = 0; i < bytes.length; i++) hash = hashStep(hash, bytes.bytes[bytes.offset + i]);
    line += `${bytes.utf8ToString()} #${hash} ${offsets.startOffset()}-${offsets.endOffset()} `;
    line += `+${increment.getPositionIncrement()} | `;
  }
  stream.end();
  stream.close();
  return `${line}end ${offsets.endOffset()} +${hasFinalIncrement ? increment.getPositionIncrement() : 0}`;
}
