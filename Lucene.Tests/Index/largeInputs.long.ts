import { testLargeInputs } from './Model/largeInputs';

jest.setTimeout(900_000);
testLargeInputs(1);
