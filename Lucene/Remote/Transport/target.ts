import { IllegalArgumentException, IllegalStateException } from '../../Util/Exceptions';

/** What lucene-ts uses of a `Client` from `@opensearch-project/opensearch`. */
export interface OpenSearchClient {
  /** The client's transport, which brings its nodes, TLS settings and authentication. */
  transport: {
    /** Sends one request. */
    request(params: { method: string; path: string }, options: object): unknown;
  };
}

/** An index in a cluster, reached through a client that you configure and close. */
export interface ClientAndIndex {
  /** A client of the official package. */
  client: OpenSearchClient;
  /** The name of the index, or an alias. */
  index: string;
}

export interface Target extends ClientAndIndex {
  /** For messages. It holds no credentials. */
  label: string;
  /** Texts that no message may show. */
  secrets: string[];
  close(): Promise<void>;
}

export interface Credentials {
  username: string;
  password: string;
}

export const CLIENT_MISSING = 'the OpenSearch client is missing. Run: npm install @opensearch-project/opensearch';
const FORM = 'write it as https://host:9200/index, and percent-encode any special character of a password';

function checkIndexName(index: unknown): string {
  if (typeof index === 'string' && /^(?!\.\.?$|[-_+])[^A-Z\s\\/*?"<>|,#:@]+$/.test(index)) return index;
  // The value is not shown: it may be a piece of a password that held a slash.
  throw new IllegalArgumentException(
    'the name of an index must be in lower case, start with none of - _ + and hold no space or any of \\ / * ? " < > | , # : @',
  );
}

/** Splits a URL. No error quotes it, because of its password. */
export function parseAddress(address: string): { node: string; index: string; auth?: Credentials } {
  const bad = new IllegalArgumentException(`the cluster's address is not a URL with an index; ${FORM}`);
  if (!URL.canParse(address)) throw bad;
  const url = new URL(address);
  const [, prefix, index] = /^(.*)\/([^/]+)\/?$/.exec(url.pathname) ?? [];
  if (!/^https?:$/.test(url.protocol) || !index || url.search || url.hash || url.pathname.includes('@')) throw bad;
  let parts: string[];
  try {
    parts = [index, url.username, url.password].map(decodeURIComponent);
  } catch {
    throw bad;
  }
  const auth = url.username || url.password ? { username: parts[1], password: parts[2] } : undefined;
  return { node: url.origin + prefix, index: checkIndexName(parts[0]), auth };
}

function newClient(options: object): OpenSearchClient & { close(): Promise<void> } {
  let Client: new (options: object) => ReturnType<typeof newClient>;
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- an optional peer dependency
    ({ Client } = require('@opensearch-project/opensearch'));
  } catch (error) {
    if ((error as { code?: string }).code !== 'MODULE_NOT_FOUND') throw error;
    throw new IllegalStateException(CLIENT_MISSING);
  }
  return new Client(options);
}

export function resolveTarget(target: string | ClientAndIndex, credentials?: Credentials): Target {
  if (typeof target === 'string') {
    const { node, index, auth = credentials } = parseAddress(target);
    const client = newClient({ node, auth });
    const secrets = auth
      ? [btoaUtf8(`${auth.username}:${auth.password}`), encodeURIComponent(auth.password), auth.password]
      : [];
    return { client, index, label: `${node}/${index}`, secrets: secrets.filter(Boolean), close: () => client.close() };
  }
  if (typeof target?.client?.transport?.request !== 'function') {
    throw new IllegalArgumentException('there is no default cluster: give a URL with an index, or { client, index }');
  }
  const index = checkIndexName(target.index);
  return { client: target.client, index, label: `index "${index}"`, secrets: [], close: async () => {} };
}

function btoaUtf8(text: string): string {
  return Buffer.from(text).toString('base64');
}
