export * from '../Search';
export * as Function from '../Search/Function';
export * as Payloads from '../Search/Payloads';
export * as Similarities from '../Search/Similarities';
export * as Spans from '../Search/Spans';
export * from '../Workers';
