import { runRandomSequence } from './Model/randomSequence';

const seeds = Array.from({ length: 100 }, (_, i) => 100 + i);

test.each(seeds)('random changes agree with the model, seed %i', (seed) => runRandomSequence(seed, 600));
