import { IllegalArgumentException } from './Exceptions';

const constantsByClass = new Map<unknown, JavaEnum[]>();

/** The base of all enums. A subclass declares each constant as a static field, in Java's order. */
export abstract class JavaEnum {
  readonly #name: string;
  readonly #ordinal: number;

  /** The next constant of its class. */
  protected constructor(name: string) {
    const constants = constantsByClass.get(new.target) ?? [];
    constantsByClass.set(new.target, constants);
    this.#name = name;
    this.#ordinal = constants.push(this) - 1;
  }

  /** All constants, in order of declaration. */
  static values<T extends JavaEnum>(this: { prototype: T }): T[] {
    return [...(constantsByClass.get(this) ?? [])] as T[];
  }

  /** The constant with the given name. */
  static valueOf<T extends JavaEnum>(this: { prototype: T; name: string }, name: string): T;
  /** JavaScript's own `valueOf`, which returns the class. */
  static valueOf(): object;
  static valueOf(this: { name: string }, name?: string): object {
    if (name === undefined) return this;
    const constants = constantsByClass.get(this) ?? [];
    const found = constants.find((constant) => constant.#name === name);
    if (found === undefined) {
      throw new IllegalArgumentException(`No enum constant ${this.name}.${name}; use one of ${constants.join(', ')}`);
    }
    return found;
  }

  /** The name of the constant. */
  name(): string {
    return this.#name;
  }

  /** The position of the constant in its declaration, from 0. */
  ordinal(): number {
    return this.#ordinal;
  }

  /** Orders constants by declaration. */
  compareTo(other: this): number {
    return this.#ordinal - other.#ordinal;
  }

  /** Whether `other` is this constant. */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** A hash that is the same in every process. */
  hashCode(): number {
    return this.#ordinal;
  }

  /** The name of the constant. */
  toString(): string {
    return this.#name;
  }

  /** The name, so that JSON and test diffs show which constant this is. */
  toJSON(): string {
    return this.#name;
  }
}

// Node's console cannot see #private members, and would show every constant as an empty object.
Object.defineProperty(JavaEnum.prototype, Symbol.for('nodejs.util.inspect.custom'), {
  value(this: JavaEnum): string {
    return Object.hasOwn(this, 'constructor') ? this.constructor.name : this.name();
  },
});
