import { UnsupportedOperationException } from '../../Util/Exceptions';
import type { Class } from '../../Util/Objects';

/** One aspect of a token. Its class is the key under which a stream holds it. */
export type Attribute = object;

/** Receives one property of an attribute: a function, or an object with a `reflect` method. */
export type AttributeReflector =
  | ((attributeClass: Class<Attribute>, key: string, value: unknown) => void)
  | {
      /** Receives one property. */
      reflect(attributeClass: Class<Attribute>, key: string, value: unknown): void;
    };

/** Hands one property to either form of reflector. */
export function reflect(reflector: AttributeReflector, type: Class<Attribute>, key: string, value: unknown): void {
  if (typeof reflector === 'function') reflector(type, key, value);
  else reflector.reflect(type, key, value);
}

/** Prints what `subject` reflects as `key=value` pairs. */
export function reflectionText(subject: Pick<AttributeImpl, 'reflectWith'>, prependClass: boolean): string {
  const pairs: string[] = [];
  const collect = (type: Class<Attribute>, key: string, value: unknown): void => {
    pairs.push(`${prependClass ? `${type.name}#` : ''}${key}=${String(value)}`);
  };
  // A subclass may call it either way.
  subject.reflectWith(Object.assign(collect, { reflect: collect }));
  return pairs.join(',');
}

/**
 * The base of all attributes. Java's interface and its `Impl` are one class here: extend this, and pass the subclass to
 * `addAttribute`. To keep the two apart, give the interface class a static `implementation` that names the other.
 */
export abstract class AttributeImpl {
  /** The attributes that an instance stands for, besides its own class and superclasses. */
  static readonly attributes: readonly Class<Attribute>[] = [];

  /** Returns to the default value, before each token. */
  abstract clear(): void;

  /** Gives `target` this value. */
  abstract copyTo(target: AttributeImpl): void;

  /** Takes the value that holds after the last token. */
  end(): void {
    this.clear();
  }

  /** Reports each property to `reflector`: by default, the object's own fields. */
  reflectWith(reflector: AttributeReflector): void {
    const type = this.constructor as Class<Attribute>;
    for (const [key, value] of Object.entries(this)) reflect(reflector, type, key, value);
  }

  /** The properties as `key=value` pairs, each after its class name if `prependAttClass` is set. */
  reflectAsString(prependAttClass: boolean): string {
    return reflectionText(this, prependAttClass);
  }

  /** A copy, made by the constructor without arguments and `copyTo`. */
  clone(): this {
    const copy = new (this.constructor as new () => this)();
    if (typeof this.copyTo !== 'function') {
      throw new UnsupportedOperationException(`${this.constructor.name} needs a copyTo(target) method to be copied`);
    }
    this.copyTo(copy);
    return copy;
  }
}
