import { Deserializer, Serializer } from 'node:v8';

/** A structured clone of `value`, as bytes outside the JavaScript heap. */
export function serialize(value: unknown): Buffer {
  // Node's own `serialize` would give back typed arrays that are views of these bytes.
  const serializer = new Serializer();
  serializer.writeHeader();
  serializer.writeValue(value);
  return serializer.releaseBuffer();
}

export function deserialize(bytes: Uint8Array): unknown {
  const deserializer = new Deserializer(bytes);
  deserializer.readHeader();
  return deserializer.readValue();
}
