import { IllegalArgumentException } from '../Util/Exceptions';

export interface Address {
  readonly index: string;
  readonly id: string;
}

const REMEMBERED = 100_000;

/** Gives hits the numbers that `ScoreDoc.doc` and `doc(n)` need. A number is never given to another document. */
export class HitNumbers {
  private next = 0;
  /** Two generations, the newer first, so that forgetting costs nothing per hit. */
  private generations = [0, 1].map(() => ({
    numbers: new Map<string, number>(),
    addresses: new Map<number, Address>(),
  }));

  /** Call this between searches, so that all the hits of one are remembered together. */
  age(): void {
    if (this.generations[0].numbers.size < REMEMBERED) return;
    this.generations = [{ numbers: new Map(), addresses: new Map() }, this.generations[0]];
  }

  numberOf(index: string, id: string): number {
    const [newer, older] = this.generations;
    const key = `${index}/${id}`;
    const number = newer.numbers.get(key) ?? older.numbers.get(key) ?? this.next++;
    newer.numbers.set(key, number);
    newer.addresses.set(number, { index, id });
    return number;
  }

  addressOf(hit: number | Address): Address {
    if (typeof (hit as Address)?.id === 'string') return hit as Address;
    const [newer, older] = this.generations;
    const address = newer.addresses.get(hit as number) ?? older.addresses.get(hit as number);
    if (address !== undefined) return address;
    throw new IllegalArgumentException(
      `document ${String(hit)} is not among this searcher's last ${REMEMBERED} hits; a cluster has no document numbers, so pass the hit itself`,
    );
  }
}
