// The part of the barrel that is also in the namespace `Index`. The browser build leaves it out too.
export { ConcurrentMergeScheduler } from './ConcurrentMergeScheduler';
