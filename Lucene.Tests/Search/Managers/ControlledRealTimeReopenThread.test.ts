import * as lucene from 'lucene-ts';
import { newWriter } from '../fixtures';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

function setUp(factory?: lucene.SearcherFactory) {
  const writer = newWriter();
  const manager = new lucene.SearcherManager(writer, factory);
  const reopener = new lucene.ControlledRealTimeReopenThread(writer, manager, 2, 0.1);
  const add = () => writer.addDocument([new lucene.StringField('id', 'x', lucene.Field.Store.NO)]);
  const visible = () => {
    const searcher = manager.acquire();
    manager.release(searcher);
    return searcher.getIndexReader().numDocs();
  };
  return { reopener, add, visible };
}

test('the timer refreshes until it is closed', () => {
  const { reopener, add, visible } = setUp();
  reopener.start();
  const generation = add();
  jest.advanceTimersByTime(1999);
  expect(visible()).toBe(0);
  jest.advanceTimersByTime(1);
  expect([visible(), reopener.getSearchingGen() >= generation]).toEqual([1, true]);
  reopener.close();
  add();
  jest.advanceTimersByTime(9000);
  expect([visible(), jest.getTimerCount()]).toEqual([1, 0]);
});

test('a refresh that fails keeps the old searcher, and does not count as done', () => {
  let broken = false;
  const { reopener, add, visible } = setUp({
    newSearcher(reader) {
      if (broken) throw new lucene.IOException('warming failed');
      return new lucene.IndexSearcher(reader);
    },
  });
  const generation = add();
  broken = true;
  expect(() => reopener.waitForGeneration(generation)).toThrow('warming failed');
  expect([visible(), reopener.getSearchingGen() < generation]).toEqual([0, true]);
  broken = false;
  expect([reopener.waitForGeneration(generation), visible()]).toEqual([true, 1]);
});
