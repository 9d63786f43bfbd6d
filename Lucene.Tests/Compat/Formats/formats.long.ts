import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { damageTrials } from './damage';
import { writeFixtures } from './oracle/writeFixtures';
import { checkFixture, FIXTURES, indexesIn } from './support';

const names = indexesIn(FIXTURES);

test.each(names)('%s survives much damage', (name) => {
  expect(damageTrials(join(FIXTURES, name), 500, 2).unclear).toEqual([]);
});

// This size gives several blocks of doc values, and several levels of skip lists. It needs a JDK and Maven.
describe('indexes of 20,000 documents', () => {
  const root = mkdtempSync(join(tmpdir(), 'lucene-ts-old-'));
  beforeAll(() => writeFixtures(root, 20_000), 900_000);
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  test.each(names)(
    '%s reads as in Lucene, in place and migrated',
    (name) => checkFixture(join(root, name), 200),
    600_000,
  );
});
