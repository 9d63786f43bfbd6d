import { DocValuesType } from '../../../Lucene/Documents/DocValuesType';
import { formatNamed } from '../Commits/codecs';
import { generationSuffix } from '../Commits/SegmentEntry';
import { CompoundFile } from '../Files/FileSet';
import type { OldFile } from '../Files/OldFile';
import { groupFields, type SegmentSource } from '../SegmentSource';
import { type Lazy, lazy } from './Catalog';
import type { Column, Columns } from './Column';
import { openColumn40 } from './columns40';
import { openColumns42 } from './columns42';
import { openColumns45 } from './columns45';

const FORMATS = new Map<string, (meta: OldFile, data: OldFile, source: SegmentSource) => Columns>([
  [
    'Lucene42',
    (meta, data, { entry, fields }) =>
      openColumns42(meta, data, 'Lucene42DocValuesMetadata', entry.maxDoc, (field) =>
        fields.numbered(field, meta).getDocValuesType(),
      ),
  ],
  ['Lucene45', (meta, data) => openColumns45(meta, data, 45)],
  ['Lucene49', (meta, data) => openColumns45(meta, data, 49)],
  ['Lucene410', (meta, data) => openColumns45(meta, data, 410)],
]);

/** The doc values of each field that has any. An update rewrites a whole field, in files with its generation. */
export function openDocValues(source: SegmentSource): Map<string, Lazy<Column>> {
  const { entry, codec, files, loose } = source;
  const fields = source.fields.all.filter(({ info }) => info.getDocValuesType() !== DocValuesType.NONE);
  const found = new Map<string, Lazy<Column>>();
  if (codec.fieldInfos === 'Lucene40FieldInfos' && fields.length > 0) {
    const compound = new CompoundFile(files, entry.name, '_dv.cfs');
    for (const { info, columnCode } of fields) {
      found.set(
        info.name,
        lazy(() => openColumn40(compound, info.number, columnCode, entry.maxDoc)),
      );
    }
  }
  const groups = groupFields(fields, 'DocValues', (info) => generationSuffix(info.getDocValuesGen()));
  for (const { format, stem, infos } of groups) {
    const open = formatNamed(
      FORMATS,
      format,
      `field "${infos[0].name}" of segment ${entry.name} uses the doc values format`,
    );
    const home = infos[0].getDocValuesGen() > 0 ? loose : files;
    const columns = open(home.get(`${stem}.dvm`), home.get(`${stem}.dvd`), source);
    for (const info of infos) {
      found.set(
        info.name,
        lazy(() => columns(info.number)),
      );
    }
  }
  return found;
}
