import type { Directory } from '../../Store/Directory';
import type { IndexInput } from '../../Store/IndexInput';
import { IOContext } from '../../Store/IOContext';
import { SourceInput } from '../../Store/SourceInput';
import { closeQuietly } from '../../Util/Closeable';

/** A file as another thread can read it: through a descriptor, or from a copy. */
export type SharedFile = [name: string, length: number, contents: number | Uint8Array];

/** Files held open for other threads, which can therefore read them even after a writer has deleted them. */
export class SharedFiles {
  private readonly inputs = new Map<string, IndexInput>();

  constructor(source: Pick<Directory, 'openInput'>, names: Iterable<string>) {
    try {
      for (const name of new Set(names)) this.inputs.set(name, source.openInput(name, IOContext.READ));
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** The bytes of the files that are not plain files on disk. */
  bytesToCopy(): number {
    return [...this.inputs.values()].reduce(
      (sum, input) => sum + (descriptorOf(input) === undefined ? input.length() : 0),
      0,
    );
  }

  list(): SharedFile[] {
    return Array.from(this.inputs, ([name, input]) => [name, input.length(), descriptorOf(input) ?? copyOf(input)]);
  }

  close(): void {
    closeQuietly(...this.inputs.values());
  }
}

function descriptorOf(input: IndexInput): number | undefined {
  return input instanceof SourceInput ? input.descriptor() : undefined;
}

function copyOf(input: IndexInput): Uint8Array {
  const bytes = new Uint8Array(input.length());
  input.readAt(0, bytes, 0, bytes.length);
  return bytes;
}
