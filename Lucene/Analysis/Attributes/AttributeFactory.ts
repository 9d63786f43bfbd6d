import { IllegalArgumentException } from '../../Util/Exceptions';
import type { Class } from '../../Util/Objects';
import { type Attribute, AttributeImpl } from './AttributeImpl';

/** The attribute classes under which an instance of `implementation` is found. */
export function attributesServedBy(implementation: Class<AttributeImpl>): Class<Attribute>[] {
  const served: Class<Attribute>[] = [];
  for (let type = implementation; type.prototype instanceof AttributeImpl; type = Object.getPrototypeOf(type)) {
    served.push(type, ...(type as typeof AttributeImpl).attributes);
  }
  return served;
}

/** Creates the objects behind the attributes of a stream. */
export abstract class AttributeFactory {
  /** Creates one object per attribute, of the attribute's own class or its static `implementation`. */
  static readonly DEFAULT_ATTRIBUTE_FACTORY: AttributeFactory = new (class extends AttributeFactory {
    override createAttributeInstance(attributeClass: Class<Attribute>): AttributeImpl {
      const type = Object.hasOwn(attributeClass, 'implementation')
        ? (attributeClass as unknown as { implementation: Class<Attribute> }).implementation
        : attributeClass;
      if (type.prototype instanceof AttributeImpl && 'clear' in type.prototype) {
        return new (type as new () => AttributeImpl)();
      }
      throw new IllegalArgumentException(
        `Cannot find implementing class for: ${attributeClass.name}. Extend AttributeImpl with clear() and copyTo(), ` +
          `or set ${attributeClass.name}.implementation to a class that does`,
      );
    }
  })();

  /** A factory that uses `implementation` for every attribute it serves, and `delegate` for the others. */
  static getStaticImplementation(
    delegate: AttributeFactory,
    implementation: new () => AttributeImpl,
  ): AttributeFactory {
    const served = new Set(attributesServedBy(implementation));
    return new (class extends AttributeFactory {
      override createAttributeInstance(attributeClass: Class<Attribute>): AttributeImpl {
        return served.has(attributeClass) ? new implementation() : delegate.createAttributeInstance(attributeClass);
      }
    })();
  }

  /** A new object that serves `attributeClass`. */
  abstract createAttributeInstance(attributeClass: Class<Attribute>): AttributeImpl;
}
