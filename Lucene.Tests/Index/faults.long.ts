import { FAULTS, sweep } from './Model/faultSweep';

describe.each([1, 2, 3, 4])('every I/O step, seed %i', (seed) => {
  test.each(FAULTS)('%s', (fault) => expect(sweep(fault, seed, 1)).toBeGreaterThan(20), 600_000);
});
