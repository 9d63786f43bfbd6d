import { testContracts } from './contracts';

testContracts(2);
