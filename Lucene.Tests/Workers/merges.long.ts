import { FAULTS, sweep } from '../Index/Model/faultSweep';
import { killRepeatedly } from '../Index/Model/killRepeatedly';
import { runRandomSequence } from '../Index/Model/randomSequence';
import { temporaryFolders } from '../Index/Model/support';

const newFolder = temporaryFolders();
const seeds = Array.from({ length: 10 }, (_, i) => 300 + i);

test.each(seeds)('random changes agree with the model, seed %i', (seed) => runRandomSequence(seed, 600, 'on a worker'));

test.each(FAULTS)(
  'every I/O step: %s',
  (fault) => expect(sweep(fault, 1, 1, 'on a worker')).toBeGreaterThan(20),
  1_800_000,
);

test('50 kills lose no acknowledged commit', () => killRepeatedly(newFolder(), 21, 50, 'on a worker'), 1_800_000);
