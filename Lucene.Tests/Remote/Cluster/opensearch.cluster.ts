// Run by `npm run test:opensearch`. One file, so that all the tests share one node.
import { describeCompat } from './compat';
import { describeCore } from './core';
import { describeDictionary } from './dictionary';
import { describePush } from './push';
import { TestNode } from './TestNode';

const node = new TestNode();

beforeAll(() => node.start(), 600_000);
afterAll(() => node.dispose());

describeCore(node);
describeCompat(node);
describePush(node);
describeDictionary(node);
