/**
 * Tools for testing a program that uses lucene-ts: a directory that injects faults, and the conformance runner.
 * @packageDocumentation
 */
export * from './Conformance';
export { MockDirectoryWrapper } from './Store/MockDirectoryWrapper';
