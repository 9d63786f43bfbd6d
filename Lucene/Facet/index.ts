export * from './flat';
// The flat classes of these names are fields.
export { DoubleRange, LongRange } from './Ranges';
