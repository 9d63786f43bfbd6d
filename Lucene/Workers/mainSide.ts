export { availableParallelism } from 'node:os';
export { coreCatalog } from './Crossing/coreCatalog';
export { startMerge } from './Merging/startMerge';
export { Dispatcher } from './Searching/Dispatcher';
export { WriterLink } from './Writing/WriterLink';
