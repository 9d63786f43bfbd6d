import type { IndexWriter } from '../../../../Lucene/Index/IndexWriter';
import type { LeafReader } from '../../../../Lucene/Index/LeafReader';
import { MultiReader } from '../../../../Lucene/Index/MultiReader';
import { Directory } from '../../../../Lucene/Store/Directory';
import { closeQuietly } from '../../../../Lucene/Util/Closeable';
import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { withoutClashingNumbers } from '../../../Common/ClashingNumbers';
import { PointWidths } from '../../../Common/IndexedNumber';
import { asClassicDirectory } from '../../../Common/Store/Directory';
import { openReader } from '../DirectoryReader';
import { IndexReader } from '../IndexReader';

function leavesOf(readers: readonly IndexReader[]): LeafReader[] {
  return readers.flatMap((reader) => reader.segments().map((segment) => segment.reader.coreLeaf()));
}

/** Appends directories or readers. Unlike the core, it takes indexes that disagree on the width of a numeric field. */
export function addIndexes(writer: IndexWriter, sources: readonly (Directory | IndexReader)[]): void {
  const widths = new PointWidths((name) => writer.fieldInfo(name));
  const fit = (leaves: LeafReader[]): LeafReader[] => leaves.map((leaf) => withoutClashingNumbers(leaf, widths));
  if (sources.every((source) => source instanceof IndexReader)) {
    writer.addIndexes(fit(leavesOf(sources)));
    return;
  }
  if (!sources.every((source) => source instanceof Directory)) {
    throw new IllegalArgumentException(
      `addIndexes takes either directories or classic readers, got ${sources.join(', ')}`,
    );
  }
  const readers: IndexReader[] = [];
  try {
    for (const directory of sources) readers.push(openReader(directory, true));
    const leaves = leavesOf(readers);
    const fitted = fit(leaves);
    if (fitted.every((leaf, i) => leaf === leaves[i])) writer.addIndexes(sources.map(asClassicDirectory));
    else writer.addWholeSegments(new MultiReader(fitted));
  } finally {
    closeQuietly(...readers);
  }
}
