export * from '../Search';
export * as Function from '../Search/Function';
export * as Payloads from '../Search/Payloads';
export * as Spans from '../Search/Spans';
