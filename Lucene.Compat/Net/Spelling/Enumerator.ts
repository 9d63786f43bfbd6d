import { NoSuchElementException } from '../../../Lucene/Util/Exceptions';

/** A JavaScript iterator as .NET's `IEnumerator<T>`. */
export class Enumerator<T> implements Iterable<T> {
  readonly #iterator: Iterator<T>;
  #step: IteratorResult<T> | null = null;

  constructor(iterator: Iterator<T>) {
    this.#iterator = iterator;
  }

  MoveNext(): boolean {
    this.#step = this.#iterator.next();
    return this.#step.done !== true;
  }

  get Current(): T {
    if (this.#step !== null && this.#step.done !== true) return this.#step.value;
    throw new NoSuchElementException('There is no current element: MoveNext() must return true first');
  }

  [Symbol.iterator](): Iterator<T> {
    return elementsOf(this);
  }
}

/** The remaining elements of any enumerator. */
export function* elementsOf<T>(enumerator: Pick<Enumerator<T>, 'MoveNext' | 'Current'>): IterableIterator<T> {
  while (enumerator.MoveNext()) yield enumerator.Current;
}
