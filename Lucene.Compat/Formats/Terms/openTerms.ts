import type { FieldInfo } from '../../../Lucene/Codecs/Api/FieldInfo';
import type { Terms } from '../../../Lucene/Codecs/Api/Terms';
import { IndexOptions } from '../../../Lucene/Documents/IndexOptions';
import { type Lazy, lazy } from '../Columns/Catalog';
import { formatNamed } from '../Commits/codecs';
import type { FileSet } from '../Files/FileSet';
import type { Input } from '../Files/Input';
import { PackedPostingsFiles } from '../Postings/PackedPostings';
import type { TreePostings } from '../Postings/TermPlace';
import { VIntPostingsFiles } from '../Postings/VIntPostings';
import { groupFields, type SegmentSource } from '../SegmentSource';
import { ListTerms } from './ListTerms';
import { TermList, type TermListHeader } from './TermList';
import { TermTree } from './TermTree';
import { TreeTerms } from './TreeTerms';

type OpenPostings = (files: FileSet, stem: string, settings: Input, infos: FieldInfo[], maxDoc: number) => TreePostings;

const FORMATS = new Map<string, OpenPostings>([
  [
    'Lucene40',
    (files, stem, settings, infos, maxDoc) =>
      VIntPostingsFiles.open(
        files,
        stem,
        settings,
        infos.some((info) => info.hasPositions()),
        maxDoc,
      ),
  ],
  ['Lucene41', (...args) => new PackedPostingsFiles(...args)],
]);

/** The terms of each field, or null where it has none. */
export type SegmentTerms = Map<string, Lazy<Terms | null>>;

export function openClassicTerms({ entry, fields, files }: SegmentSource, header: TermListHeader): SegmentTerms {
  const list = new TermList(header, files.get('.tii'), fields, entry.maxDoc);
  const positions = fields.infos.hasProx() ? files.get('.prx') : null;
  const postings = new VIntPostingsFiles(files.get('.frq'), positions, header.skipping, entry.maxDoc);
  const last = list.lastPlace();
  if (last !== null) {
    postings.docs.check('the length', postings.docs.length, last.docs + last.docFreq, Infinity);
    positions?.check('the length', positions.length, last.positions, Infinity);
  }
  const open = (info: FieldInfo): Terms | null => {
    const terms = new ListTerms(info, list, postings);
    return terms.getMin() === null ? null : terms;
  };
  const indexed = [...fields.infos].filter((info) => info.getIndexOptions() !== IndexOptions.NONE);
  return new Map(indexed.map((info) => [info.name, lazy(() => open(info))]));
}

export function openCodecTerms({ entry, fields, files }: SegmentSource): SegmentTerms {
  const found: SegmentTerms = new Map();
  const indexed = fields.all.filter(({ info }) => info.getIndexOptions() !== IndexOptions.NONE);
  for (const { format, stem, infos } of groupFields(indexed, 'Postings')) {
    const open = formatNamed(
      FORMATS,
      format,
      `field "${infos[0].name}" of segment ${entry.name} uses the postings format`,
    );
    const file = files.get(`${stem}.tim`);
    const tree = new TermTree(file, fields, entry.maxDoc, (settings) =>
      open(files, stem, settings, infos, entry.maxDoc),
    );
    const members = new Set(infos);
    for (const summary of tree.summaries) {
      if (!members.has(summary.info))
        throw file.damage(`it disagrees with ${fields.file.name} about "${summary.info.name}"`);
      const terms = new TreeTerms(tree, summary);
      found.set(summary.info.name, () => terms);
    }
  }
  return found;
}
