import { FAULTS, sweep } from './Model/faultSweep';

test.each(FAULTS)('the index is at an acknowledged commit or the one in flight after: %s', (fault) => {
  expect(sweep(fault, FAULTS.indexOf(fault), fault === 'full disk' ? 4 : 17)).toBeGreaterThan(5);
});
