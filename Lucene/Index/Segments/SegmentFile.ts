import type { FieldInfos } from '../../Codecs/Api/FieldInfos';
import { DocValuesReader } from '../../Codecs/DocValues/DocValuesReader';
import { NormsReader } from '../../Codecs/Norms/NormsReader';
import { PointsReader } from '../../Codecs/Points/PointsReader';
import { PostingsReader } from '../../Codecs/Postings/PostingsReader';
import type { SegmentReadState } from '../../Codecs/SegmentState';
import { StoredFieldsReader } from '../../Codecs/StoredFields/StoredFieldsReader';
import { TermVectorsReader } from '../../Codecs/TermVectors/TermVectorsReader';
import { VectorsReader } from '../../Codecs/Vectors/VectorsReader';
import type { PagedFile } from '../../Store/Paged/PagedFile';
import { closeAll } from '../../Util/Closeable';
import { CloseNotifier } from '../CloseNotifier';
import { readFieldInfos } from './FieldInfosFormat';
import { type FileRef, type FileSource, openFile } from './SegmentRecord';

/** An open segment, or an update to one of its fields, shared by all readers of it. Each format opens on first use. */
export class SegmentFile implements SegmentReadState {
  readonly fieldInfos: FieldInfos;
  readonly cacheHelper = new CloseNotifier();
  private references = 1;
  private postingsReader: PostingsReader | null = null;
  private normsReader: NormsReader | null = null;
  private storedFieldsReader: StoredFieldsReader | null = null;
  private termVectorsReader: TermVectorsReader | null = null;
  private docValuesReader: DocValuesReader | null = null;
  private pointsReader: PointsReader | null = null;
  private vectorsReader: VectorsReader | null = null;

  private constructor(
    readonly file: PagedFile,
    readonly id: number,
    readonly maxDoc: number,
    private readonly isUpdate: boolean,
  ) {
    this.fieldInfos = readFieldInfos(file);
  }

  static open(source: FileSource, ref: FileRef, maxDoc: number, isUpdate: boolean): SegmentFile {
    return openFile(source, ref, (file) => new SegmentFile(file, ref.id, maxDoc, isUpdate));
  }

  postings(): PostingsReader {
    return (this.postingsReader ??= new PostingsReader(this));
  }

  norms(): NormsReader {
    return (this.normsReader ??= new NormsReader(this, this.isUpdate));
  }

  storedFields(): StoredFieldsReader {
    return (this.storedFieldsReader ??= new StoredFieldsReader(this));
  }

  termVectors(): TermVectorsReader {
    return (this.termVectorsReader ??= new TermVectorsReader(this));
  }

  docValues(): DocValuesReader {
    return (this.docValuesReader ??= new DocValuesReader(this));
  }

  points(): PointsReader {
    return (this.pointsReader ??= new PointsReader(this));
  }

  vectors(): VectorsReader {
    return (this.vectorsReader ??= new VectorsReader(this));
  }

  /** Takes another reference, which `close` gives back. */
  share(): this {
    this.references++;
    return this;
  }

  close(): void {
    if (--this.references === 0) closeAll([this.file, this.cacheHelper]);
  }
}
