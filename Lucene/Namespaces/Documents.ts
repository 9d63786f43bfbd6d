export * from '../Documents';
export * from '../Search/Fields';
