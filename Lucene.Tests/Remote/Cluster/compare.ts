/* eslint-disable @typescript-eslint/no-explicit-any -- JSON, and searches of several shapes */
import { ByteBuffersDirectory, DirectoryReader, IndexSearcher, IndexWriter, IndexWriterConfig, Sort } from 'lucene-ts';
import type { OpenSearchSearcher } from 'lucene-ts/opensearch';

export const THREE_SHARDS = { shards: 3, replicas: 0 };

/** Undoing the factor in the cluster's BM25 costs a few bits. */
const TOLERANCE = 1e-5;

export async function rest(url: string, method = 'GET', body?: object): Promise<any> {
  const response = await fetch(url, {
    method,
    body: body && JSON.stringify(body),
    headers: { 'content-type': 'application/json' },
  });
  return response.json();
}

export function localSearcher(documents, analyzer, directory = new ByteBuffersDirectory()): IndexSearcher {
  const writer = new IndexWriter(directory, new IndexWriterConfig(analyzer));
  for (const document of documents) writer.addDocument(document);
  writer.close();
  return new IndexSearcher(DirectoryReader.open(directory));
}

/** How the cluster's count and top hits differ from the embedded core's, or null. Documents have a stored `id`. */
export async function difference(
  local: IndexSearcher,
  remote: OpenSearchSearcher,
  query,
  { sort = null as Sort | null, ranks = true } = {},
) {
  const problem = (text: string) => `${query} ${sort ?? ''}: ${text}`;
  const found = await remote.search(query, 10, { sort, withDocuments: true }).catch((error) => error);
  if (found.stack) return problem(found.message);
  const count = local.count(query);
  if (found.totalHits.value !== count) return problem(`${found.totalHits.value} hits, not ${count}`);
  if (!ranks) return null;
  const expected = (sort ? local.search(query, 10, sort) : local.search(query, 100)).scoreDocs;
  const idOf = (hit) => local.storedFields().document(hit.doc).get('id');
  const close = (a: number, b: number) => Math.abs(a - b) <= TOLERANCE * b;
  if (found.scoreDocs.length !== Math.min(10, count)) return problem(`${found.scoreDocs.length} hits returned`);
  for (const [rank, hit] of found.scoreDocs.entries()) {
    const [id, wanted] = [hit.document.get('id'), expected[rank] as any];
    if (sort) {
      if (id !== idOf(wanted) || `${hit.fields}` !== `${wanted.fields}`) {
        return problem(`rank ${rank} is ${id} with ${hit.fields}, not ${idOf(wanted)} with ${wanted.fields}`);
      }
    } else if (!close(hit.score, wanted.score)) {
      return problem(`rank ${rank} scores ${hit.score}, not ${wanted.score}`);
    } else if (!expected.some((other) => close(other.score, wanted.score) && idOf(other) === id)) {
      return problem(`rank ${rank} is ${id}, which does not tie with ${idOf(wanted)}`);
    }
  }
  return null;
}

export async function differences(local, remote, searches: any[]): Promise<string[]> {
  const found = [];
  for (const search of searches)
    found.push(await difference(local, remote, ...(search.rewrite ? [search] : [search.query, search])));
  return found.filter((each) => each !== null);
}
