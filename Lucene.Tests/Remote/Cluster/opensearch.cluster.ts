// Run by `npm run test:opensearch`. One file, so that all the tests share one node.
import { describeCompat } from './compat';
import { describeCore } from './core';
import { describeDictionary } from './dictionary';
import { describePush } from './push';
import { TestNode } from './TestNode';
import { describeV4 } from './v4';

const node = new TestNode();

beforeAll(() => node.start(), 600_000);
afterAll(() => node.dispose());

describeCore(node);
describeCompat(node);
describeV4(node);
describePush(node);
describeDictionary(node);
