import { IllegalArgumentException, requireNonNull } from '../../Util/Exceptions';
import { type Class, hashOf, identityHashCode, valuesEqual } from '../../Util/Objects';
import { ListCursor } from '../Words/ListCursor';
import { AttributeFactory, attributesServedBy } from './AttributeFactory';
import { type Attribute, type AttributeImpl, type AttributeReflector, reflectionText } from './AttributeImpl';

/** An attribute class that holds no state, but presents another attribute in an older spelling. */
interface AttributeView {
  readonly viewOf?: Class<Attribute>;
  new (viewed: Attribute): Attribute;
}

/** The attributes of a token stream. All streams of one chain share one set of them. */
export class AttributeSource {
  readonly #byClass: Map<Class<Attribute>, Attribute>;
  readonly #impls: AttributeImpl[];
  readonly #factory: AttributeFactory;

  /** Shares the attributes of another source, or starts with none and creates them through a factory. */
  constructor(from: AttributeSource | AttributeFactory = AttributeFactory.DEFAULT_ATTRIBUTE_FACTORY) {
    requireNonNull(from, 'input AttributeSource must not be null');
    if (from instanceof AttributeSource) {
      this.#byClass = from.#byClass;
      this.#impls = from.#impls;
      this.#factory = from.#factory;
    } else if (typeof from.createAttributeInstance === 'function') {
      this.#byClass = new Map();
      this.#impls = [];
      this.#factory = from;
    } else {
      throw new IllegalArgumentException(`expected a TokenStream or an AttributeFactory, not ${String(from)}`);
    }
  }

  /** The factory that creates this source's attributes. */
  getAttributeFactory(): AttributeFactory {
    return this.#factory;
  }

  /** The classes of the attributes, in the order they were added. */
  getAttributeClassesIterator(): ListCursor<Class<Attribute>> {
    return new ListCursor([...this.#byClass.keys()]);
  }

  /** The objects behind the attributes. One may serve several. */
  getAttributeImplsIterator(): ListCursor<AttributeImpl> {
    return new ListCursor(this.#impls);
  }

  /** Lets `attribute` serve all of its classes that have no object yet. */
  addAttributeImpl(attribute: AttributeImpl): void {
    const type = attribute.constructor as Class<AttributeImpl>;
    if (this.#byClass.has(type)) return;
    for (const served of attributesServedBy(type)) {
      if (!this.#byClass.has(served)) this.#byClass.set(served, attribute);
    }
    this.#impls.push(attribute);
  }

  /** The attribute of the given class, which is created if the source lacks it. */
  addAttribute<T extends Attribute>(attributeClass: Class<T>): T {
    const known = this.#byClass.get(attributeClass);
    if (known !== undefined) return known as T;
    if (typeof attributeClass !== 'function') {
      throw new IllegalArgumentException(`addAttribute() takes an attribute class, not ${String(attributeClass)}`);
    }
    const View = attributeClass as unknown as AttributeView;
    if (View.viewOf !== undefined) {
      this.#byClass.set(attributeClass, new View(this.addAttribute(View.viewOf)));
    } else {
      const created = this.#factory.createAttributeInstance(attributeClass);
      this.addAttributeImpl(created);
      if (!this.#byClass.has(attributeClass)) {
        this.#byClass.set(attributeClass, this.#byClass.get(created.constructor as Class<Attribute>) ?? created);
      }
    }
    return this.#byClass.get(attributeClass) as T;
  }

  /** Whether the source has any attribute. */
  hasAttributes(): boolean {
    return this.#impls.length > 0;
  }

  /** Whether the source has an attribute of the given class. */
  hasAttribute(attributeClass: Class<Attribute>): boolean {
    return this.#byClass.has((attributeClass as unknown as AttributeView).viewOf ?? attributeClass);
  }

  /** The attribute of the given class. As in Java it is null if there is none: ask `hasAttribute` when unsure. */
  getAttribute<T extends Attribute>(attributeClass: Class<T>): T {
    const known = this.#byClass.get(attributeClass);
    return (known ?? (this.hasAttribute(attributeClass) ? this.addAttribute(attributeClass) : null)) as T;
  }

  /** Returns every attribute to its default. A tokenizer calls this before each token. */
  clearAttributes(): void {
    const impls = this.#impls;
    for (let i = 0; i < impls.length; i++) impls[i].clear();
  }

  /** Gives every attribute the value that holds after the last token. */
  endAttributes(): void {
    const impls = this.#impls;
    for (let i = 0; i < impls.length; i++) impls[i].end();
  }

  /** Drops all attributes. */
  removeAllAttributes(): void {
    this.#byClass.clear();
    this.#impls.length = 0;
  }

  /** A copy of the present values, for `restoreState`. */
  captureState(): AttributeSource.State {
    return new AttributeSource.State(this.#impls.map((impl) => impl.clone()));
  }

  /** Takes the values of `state`. Attributes that it lacks stay as they are. */
  restoreState(state: AttributeSource.State | null): void {
    if (state != null) this.#copyIn(state.values, 'State');
  }

  /** A source with copies of all attributes, which can be read and changed on its own. */
  cloneAttributes(): AttributeSource {
    const copy = new AttributeSource(this.#factory);
    for (const impl of this.#impls) copy.#impls.push(impl.clone());
    for (const [type, attribute] of this.#byClass) {
      const index = this.#impls.indexOf(attribute as AttributeImpl);
      if (index >= 0) copy.#byClass.set(type, copy.#impls[index]);
    }
    return copy;
  }

  /** Gives `target`, which must have all of these attributes, their values. */
  copyTo(target: AttributeSource): void {
    target.#copyIn(this.#impls, 'This AttributeSource');
  }

  /** Reports each property of each attribute to `reflector`. */
  reflectWith(reflector: AttributeReflector): void {
    for (const impl of this.#impls) impl.reflectWith(reflector);
  }

  /** All properties as `key=value` pairs, each after its class name if `prependAttClass` is set. */
  reflectAsString(prependAttClass: boolean): string {
    return reflectionText(this, prependAttClass);
  }

  /** Whether `other` has equal attributes in the same order. */
  equals(other: unknown): boolean {
    return other instanceof AttributeSource && valuesEqual(this.#impls, other.#impls);
  }

  /** A hash of the attributes' values. */
  hashCode(): number {
    return hashOf(this.#impls);
  }

  /** The class name and the present values. */
  toString(): string {
    return `${this.constructor.name}@${(identityHashCode(this) >>> 0).toString(16)} ${this.reflectAsString(false)}`;
  }

  #copyIn(values: readonly AttributeImpl[], origin: string): void {
    for (const value of values) {
      const target = this.#byClass.get(value.constructor as Class<Attribute>);
      if (target === undefined) {
        throw new IllegalArgumentException(
          `${origin} contains AttributeImpl of type ${value.constructor.name} that is not in this AttributeSource`,
        );
      }
      value.copyTo(target as AttributeImpl);
    }
  }
}

export namespace AttributeSource {
  /** The values that a source's attributes had at one moment. */
  export class State {
    /** @internal */
    readonly values: readonly AttributeImpl[];

    /** @internal */
    constructor(values: readonly AttributeImpl[]) {
      this.values = values;
    }

    /** A copy of this state. */
    clone(): State {
      return new State(this.values.map((value) => value.clone()));
    }
  }
}
