export * from '../Documents';
