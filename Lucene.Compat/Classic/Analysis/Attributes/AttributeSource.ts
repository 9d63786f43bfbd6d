import { AttributeFactory as CoreAttributeFactory } from '../../../../Lucene/Analysis/Attributes/AttributeFactory';
import type { Attribute } from '../../../../Lucene/Analysis/Attributes/AttributeImpl';
import { AttributeSource as CoreAttributeSource } from '../../../../Lucene/Analysis/Attributes/AttributeSource';
import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import type { Class } from '../../../../Lucene/Util/Objects';
import { TermAttributeImpl } from './TermAttribute';

export const CLASSIC_ATTRIBUTES = CoreAttributeFactory.getStaticImplementation(
  CoreAttributeFactory.DEFAULT_ATTRIBUTE_FACTORY,
  TermAttributeImpl,
);

/** Lucene 3 reports a missing attribute, where later releases return null. */
export function requireAttribute<T>(attribute: T | null, attributeClass: Class<T>): T {
  if (attribute !== null) return attribute;
  throw new IllegalArgumentException(`This AttributeSource does not have the attribute '${attributeClass.name}'.`);
}

/** The attributes of a token stream. Modern replacement: the core's `AttributeSource`. */
export class AttributeSource extends CoreAttributeSource {
  /** Shares the attributes of another source, or starts with none and creates them through a factory. */
  constructor(from: CoreAttributeSource | CoreAttributeFactory = CLASSIC_ATTRIBUTES) {
    super(from);
  }

  /** Every token stream is an attribute source. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return Function.prototype[Symbol.hasInstance].call(this === AttributeSource ? CoreAttributeSource : this, value);
  }

  /** The attribute of the given class. Throws if there is none. */
  override getAttribute<T extends Attribute>(attributeClass: Class<T>): T {
    return requireAttribute(super.getAttribute(attributeClass), attributeClass);
  }
}

export namespace AttributeSource {
  /** Creates the objects behind the attributes of a stream. */
  export const AttributeFactory = CoreAttributeFactory;
  /** Creates the objects behind the attributes of a stream. */
  export type AttributeFactory = CoreAttributeFactory;
  /** The values that a source's attributes had at one moment. */
  export type State = CoreAttributeSource.State;
}
