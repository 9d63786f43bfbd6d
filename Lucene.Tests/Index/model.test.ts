import { runRandomSequence } from './Model/randomSequence';

test.each([1, 2, 3, 4, 5, 6])('random changes agree with the model, seed %i', (seed) => runRandomSequence(seed, 150));
