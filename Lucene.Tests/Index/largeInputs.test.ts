import { testLargeInputs } from './Model/largeInputs';

testLargeInputs(0.02);
