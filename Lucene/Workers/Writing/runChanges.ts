// The thread's side of a `WriterLink`.
import { workerData } from 'node:worker_threads';
import { IndexWriter } from '../../Index/IndexWriter';
import type { IndexWriterConfig } from '../../Index/IndexWriterConfig';
import { FSDirectory } from '../../Store/FSDirectory';
import { NoLockFactory } from '../../Store/LockFactory';
import { AlreadyClosedException } from '../../Util/Exceptions';
import { Border, type Outcome } from '../Crossing/Border';
import { coreCatalog } from '../Crossing/coreCatalog';
import type { Packed } from '../Crossing/Packed';
import { deserialize } from '../Crossing/serialized';

export interface WriterSetup {
  readonly path: string;
  readonly module: string | undefined;
}

export interface ChangeBatch {
  readonly settings: unknown;
  /** Each is a method of the writer or `open`, the number of its series or 0, and the arguments. */
  readonly calls: Uint8Array;
}

export interface ChangeReport {
  readonly outcomes: readonly Outcome[];
  readonly isOpen: boolean;
}

let border: Border | undefined;
let writer: IndexWriter | undefined;
/** The series in which a call has failed, and whose later calls are skipped. */
const brokenSeries = new Set<number>();

function apply(method: string, series: number, ...args: unknown[]): unknown {
  if (method === 'open') {
    // The other thread holds the lock, and so can give it up even if this one dies.
    const directory = FSDirectory.open((workerData as WriterSetup).path, NoLockFactory.INSTANCE);
    return void (writer = new IndexWriter(directory, args[0] as IndexWriterConfig));
  }
  if (writer === undefined) throw new AlreadyClosedException('the thread of this AsyncIndexWriter has died');
  if (brokenSeries.has(series)) return undefined;
  try {
    return (writer as unknown as Record<string, (...args: unknown[]) => unknown>)[method](...args);
  } catch (error) {
    if (series !== 0) brokenSeries.add(series);
    throw error;
  }
}

export async function runChanges({ settings, calls }: ChangeBatch): Promise<ChangeReport> {
  const side = (border ??= await Border.open(coreCatalog, (workerData as WriterSetup).module));
  coreCatalog.adoptSettings(settings as never);
  const outcomes = (deserialize(calls) as Packed[]).map((call) =>
    side.attempt(() => apply(...(side.unpacker.unpack(call) as [string, number]))),
  );
  return { outcomes, isOpen: writer?.isOpen() ?? false };
}
