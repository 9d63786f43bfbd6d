import { killRepeatedly } from './Model/killRepeatedly';
import { temporaryFolders } from './Model/support';

const newFolder = temporaryFolders();

test.each([11, 12, 13, 14])(
  '50 kills lose no acknowledged commit, seed %i',
  (seed) => killRepeatedly(newFolder(), seed, 50),
  1_800_000,
);
