/* eslint-disable @typescript-eslint/no-explicit-any -- JSON */
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface Seen {
  method: string;
  path: string;
  query: URLSearchParams;
  text: string;
  headers: IncomingHttpHeaders;
}

/** A status with a body, `drop` to cut the connection, `hang` to say nothing, or undefined for the normal answer. */
type Answer = [status: number, body: unknown, headers?: object] | 'drop' | 'hang' | undefined;

/** Just enough of one OpenSearch index, on a loopback port, to be made to misbehave. It does not search. */
export class MockCluster {
  readonly seen: Seen[] = [];
  readonly documents = new Map<string, any>();
  index: any = null;
  url = '';
  interfere: (request: Seen) => Answer = () => undefined;
  /** An item of a bulk answer, or undefined to make the change. */
  judge: (id: string, source: any) => object | undefined = () => undefined;

  private readonly server = createServer(async (request, response) => {
    const chunks = await request.toArray();
    const { pathname: path, searchParams: query } = new URL(request.url!, this.url);
    const seen = {
      method: request.method!,
      path,
      query,
      text: Buffer.concat(chunks).toString(),
      headers: request.headers,
    };
    this.seen.push(seen);
    const answer = this.interfere(seen) ?? this.answer(seen);
    if (answer === 'drop') response.destroy();
    if (typeof answer === 'string') return;
    response.writeHead(answer[0], { 'content-type': 'application/json', ...answer[2] });
    response.end(typeof answer[1] === 'string' ? answer[1] : JSON.stringify(answer[1]));
  });

  async start(): Promise<this> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/birds`;
    return this;
  }

  async stop(): Promise<void> {
    this.server.close().closeAllConnections();
    await once(this.server, 'close');
  }

  requests(ending: string): Seen[] {
    return this.seen.filter(({ path }) => path.endsWith(ending));
  }

  private answer({ method, path, text }: Seen): Exclude<Answer, undefined> {
    const _shards = { total: 1, successful: 1, failed: 0 };
    if (path === '/') return [200, { version: { number: '2.19.6' } }];
    if (path === '/birds' && method === 'PUT')
      this.index = { mappings: JSON.parse(text).mappings, settings: { index: JSON.parse(text).settings } };
    if (this.index === null)
      return [404, { error: { type: 'index_not_found_exception', reason: 'no such index [birds]' } }];
    if (path === '/birds/_mapping') Object.assign(this.index.mappings.properties, JSON.parse(text).properties);
    if (path === '/birds/_bulk')
      return [
        200,
        {
          items: this.bulk(
            text
              .trimEnd()
              .split('\n')
              .map((line) => JSON.parse(line)),
          ),
        },
      ];
    if (path === '/birds/_search') return [200, { _shards, hits: { total: { value: this.documents.size }, hits: [] } }];
    return [200, path === '/birds' ? { birds: this.index } : { _shards }];
  }

  private bulk(lines: any[]): object[] {
    const items = [];
    while (lines.length > 0) {
      const [[action, { _id }]] = Object.entries<any>(lines.shift());
      const source = action === 'index' ? lines.shift() : null;
      const verdict = this.judge(_id, source);
      if (!verdict && source) this.documents.set(_id, source);
      items.push({ [action]: verdict ?? { status: source ? 201 : this.documents.delete(_id) ? 200 : 404 } });
    }
    return items;
  }
}
