import { testContracts } from './contracts';

testContracts(24);
