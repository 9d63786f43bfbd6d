module.exports = ({ lucene, record, section, double }) => {
  const { Document, Field, IndexSearcher, SearcherLifetimeManager, SearcherManager, StringField, Term, TermQuery } =
    lucene;
  const directory = new lucene.ByteBuffersDirectory();
  const writer = new lucene.IndexWriter(directory, new lucene.IndexWriterConfig(new lucene.WhitespaceAnalyzer()));
  const put = (id, value = '') => {
    const doc = new Document();
    doc.add(new StringField('id', id, Field.Store.NO));
    doc.add(new StringField('value', value, Field.Store.YES));
    return writer.updateDocument(new Term('id', id), doc);
  };
  const size = (manager) => {
    const searcher = manager.acquire();
    const docs = searcher.getIndexReader().numDocs();
    manager.release(searcher);
    return docs;
  };

  section('searchers', () => {
    const events = [];
    class Factory extends lucene.SearcherFactory {
      newSearcher(reader, previous) {
        events.push(`new ${reader.numDocs()} after ${previous?.numDocs()}`);
        return new IndexSearcher(reader);
      }
    }
    const manager = new SearcherManager(writer, new Factory());
    manager.addListener({
      beforeRefresh: () => void events.push('before'),
      afterRefresh: (did) => void events.push(`after ${did}`),
    });
    const old = manager.acquire();
    put('a');
    record('stale', [manager.isSearcherCurrent(), size(manager), old.getIndexReader().getRefCount()]);
    record('refreshed', [
      manager.maybeRefresh(),
      manager.maybeRefresh(),
      size(manager),
      old.getIndexReader().getRefCount(),
    ]);
    manager.release(old);
    record('released', old.getIndexReader().getRefCount());
    record('events', events);
    record('no listener', () => manager.addListener(null));
    manager.close();
    manager.close();
    record('closed', () => manager.acquire());
    record('closed', () => manager.maybeRefresh());
  });

  section('readers', () => {
    writer.commit();
    const manager = new lucene.ReaderManager(directory);
    const docs = () => {
      manager.maybeRefreshBlocking();
      const reader = manager.acquire();
      const count = reader.numDocs();
      manager.release(reader);
      return count;
    };
    put('b');
    record('before and after commit', [docs(), (writer.commit(), docs())]);
    manager.acquire().decRef();
    const reader = manager.acquire();
    reader.decRef();
    reader.decRef();
    record('released twice', () => manager.acquire());
  });

  section('lifetimes', () => {
    const manager = new SearcherManager(writer, null);
    const lifetimes = new SearcherLifetimeManager();
    const tokens = ['c', 'd', 'e'].map((id) => {
      put(id);
      manager.maybeRefresh();
      const searcher = manager.acquire();
      const token = lifetimes.record(searcher);
      manager.release(searcher);
      return token;
    });
    const sizes = () =>
      tokens.map((token) => {
        const searcher = lifetimes.acquire(token);
        const docs = searcher?.getIndexReader().numDocs() ?? null;
        if (searcher !== null) lifetimes.release(searcher);
        return docs;
      });
    record('kept', sizes());
    const offered = [];
    lifetimes.prune({ doPrune: (_age, searcher) => offered.push(searcher.getIndexReader().numDocs()) === 2 });
    record('pruned', [offered, sizes()]);
    lifetimes.prune(new SearcherLifetimeManager.PruneByAge(double(0)));
    record('by age', sizes());
    record('negative age', () => new SearcherLifetimeManager.PruneByAge(double(-1)));
    lifetimes.close();
    record('closed', sizes);
    manager.close();
  });

  section('real time', () => {
    const manager = new SearcherManager(writer, true, false, null);
    class Values extends lucene.LiveFieldValues {
      lookupFromSearcher(searcher, id) {
        const { scoreDocs } = searcher.search(new TermQuery(new Term('id', id)), 1);
        return scoreDocs.length === 0
          ? null
          : `indexed ${searcher.storedFields().document(scoreDocs[0].doc).get('value')}`;
      }
    }
    const values = new Values(manager, 'gone');
    put('f', 'one');
    values.add('f', 'one');
    record('live', [values.get('f'), values.get('z'), values.size()]);
    manager.maybeRefresh();
    record('refreshed', [values.get('f'), values.size()]);
    values.delete('f');
    record('deleted', values.get('f'));
    values.close();

    const reopener = new lucene.ControlledRealTimeReopenThread(writer, manager, double(60), double(0.001));
    reopener.start();
    const before = size(manager);
    const generation = put('g');
    reopener.waitForGeneration(generation);
    record('waited', [size(manager) - before, reopener.getSearchingGen() >= generation]);
    reopener.close();
    record('periods', () => new lucene.ControlledRealTimeReopenThread(writer, manager, double(1), double(2)));
    manager.close();
  });
  writer.close();
};
