import type { IncomingMessage } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { AlreadyClosedException, IllegalArgumentException } from '../../Util/Exceptions';
import { OpenSearchException } from '../errors';
import { type ClientAndIndex, type Credentials, resolveTarget, type Target } from './target';

/** How patiently a cluster is addressed. */
export interface ConnectionOptions {
  /** A user and password, if the URL has none. */
  auth?: {
    /** The user's name. */
    username: string;
    /** The user's password. */
    password: string;
  };
  /** How often a request is repeated while the cluster is busy or away: 3 times for a searcher, 14 for a writer. */
  maxRetries?: number;
  /** The first pause before a repeat, in milliseconds: 100. It doubles each time, up to 10 seconds. */
  retryDelay?: number;
  /** How long a request may go without an answer, in milliseconds: 60,000. */
  requestTimeout?: number;
}

export interface Request {
  method: 'GET' | 'PUT' | 'POST' | 'DELETE';
  path: string;
  query?: Record<string, string | number | boolean>;
  body?: object;
  /** The lines of a bulk request. */
  lines?: string;
  /** @internal */
  signal?: AbortSignal;
}

export interface ErrorCause {
  type?: string;
  reason?: string;
  caused_by?: ErrorCause;
  root_cause?: ErrorCause[];
}

const MAX_DELAY = 10_000;
const MAX_RETRY_AFTER = 60_000;
const STRING_OR_LONG = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g;

/** Integers that a double may not hold come back as strings. */
export function parseExactly(json: string): unknown {
  const quote = (token: string): string => (token[0] === '"' ? token : `"${token}"`);
  return JSON.parse(/[:,[]\s*-?\d{16}/.test(json) ? json.replace(STRING_OR_LONG, quote) : json);
}

export function isPassing(status: number): boolean {
  return status === 429 || status === 502 || status === 503 || status === 504;
}

export function atLeast(least: number, name: string, value: number): number {
  if (Number.isInteger(value) && value >= least) return value;
  throw new IllegalArgumentException(`${name} must be a whole number of at least ${least}, got ${String(value)}`);
}

/** Sends requests through the official client, repeats them with back-off, and keeps credentials out of errors. */
export class Connection {
  readonly index: string;
  readonly indexPath: string;
  readonly label: string;
  readonly maxRetries: number;
  readonly #target: Target;
  readonly #retryDelay: number;
  readonly #timeout: number;
  #hasAnswered = false;
  #closed = false;

  constructor(target: string | ClientAndIndex, options: ConnectionOptions, defaultRetries: number) {
    this.maxRetries = atLeast(0, 'maxRetries', options.maxRetries ?? defaultRetries);
    this.#retryDelay = atLeast(0, 'retryDelay', options.retryDelay ?? 100);
    this.#timeout = atLeast(1, 'requestTimeout', options.requestTimeout ?? 60_000);
    this.#target = resolveTarget(target, options.auth as Credentials | undefined);
    this.index = this.#target.index;
    this.indexPath = `/${encodeURIComponent(this.index)}`;
    this.label = this.#target.label;
  }

  /** Every request of ours may be repeated without harm: documents are always sent with their ids. */
  async send<T>(request: Request): Promise<T> {
    for (let attempt = 0; ; attempt++) {
      request.signal?.throwIfAborted();
      if (this.#closed) throw new AlreadyClosedException(`the connection to ${this.label} is closed`);
      const { status, text, retryAfter } = await this.#exchange(request);
      request.signal?.throwIfAborted();
      if (status >= 200 && status < 300) return this.#parse(text, status) as T;
      // An address that has never answered is more likely wrong than restarting.
      const retries = this.#hasAnswered ? this.maxRetries : Math.min(this.maxRetries, 2);
      if ((status !== 0 && !isPassing(status)) || attempt >= retries) throw this.#failure(status, text, attempt);
      await this.backOff(attempt, retryAfter, request.signal);
    }
  }

  /** @internal The pause is partly random, so that clients that were refused together do not return together. */
  async backOff(attempt: number, retryAfter = 0, signal?: AbortSignal): Promise<void> {
    const delay = Math.min(MAX_DELAY, this.#retryDelay * 2 ** Math.min(attempt, 30)) * (1 - Math.random() / 4);
    await sleep(Math.max(delay, retryAfter), undefined, { signal }).catch(() => signal?.throwIfAborted());
  }

  describe(cause: ErrorCause | string | undefined): string {
    if (typeof cause !== 'object' || cause === null) return this.#redact(String(cause ?? 'no reason given'));
    const reasons = new Set<string | undefined>([cause.reason, cause.root_cause?.[0]?.reason]);
    for (let inner = cause.caused_by; inner; inner = inner.caused_by) reasons.add(inner.reason);
    return this.#redact(`${cause.type}: ${[...reasons].filter(Boolean).join(': ')}`);
  }

  async close(): Promise<void> {
    if (this.#closed) return;
    this.#closed = true;
    await this.#target.close();
  }

  /** The body is read here: the client would round longs, and its errors carry the request's headers. */
  async #exchange(request: Request): Promise<{ status: number; text: string; retryAfter?: number }> {
    const { method, path, query, body, lines, signal } = request;
    const params = { method, path, querystring: query, body: body && JSON.stringify(body), bulkBody: lines };
    const headers = { 'accept-encoding': 'identity' };
    const options = { asStream: true, maxRetries: 0, requestTimeout: this.#timeout, headers };
    let stream: IncomingMessage | undefined;
    let call: (PromiseLike<{ body: IncomingMessage; statusCode: number }> & { abort?(): void }) | undefined;
    const abort = (): void => void (stream ? stream.destroy() : call?.abort?.());
    signal?.addEventListener('abort', abort);
    let stall: NodeJS.Timeout | undefined;
    try {
      call = this.#target.client.transport.request(params, options) as NonNullable<typeof call>;
      const response = await call;
      stream = response.body;
      this.#hasAnswered = true;
      stall = setTimeout(() => stream?.destroy(new Error('the answer stalled')), this.#timeout);
      const chunks: Buffer[] = [];
      for await (const chunk of stream) {
        chunks.push(Buffer.from(chunk as Buffer));
        stall.refresh();
      }
      const retryAfter = Math.min(MAX_RETRY_AFTER, 1000 * Number(stream.headers?.['retry-after']) || 0);
      return { status: response.statusCode, text: Buffer.concat(chunks).toString(), retryAfter };
    } catch (error) {
      return { status: 0, text: (error as Error).message || (error as Error).name };
    } finally {
      clearTimeout(stall);
      signal?.removeEventListener('abort', abort);
    }
  }

  #parse(text: string, status: number): unknown {
    try {
      const value = parseExactly(text);
      if (typeof value === 'object' && value !== null) return value;
    } catch {
      // Reported below.
    }
    throw new OpenSearchException(`${this.label} did not answer with JSON; is it an OpenSearch cluster?`, status);
  }

  #failure(status: number, text: string, retries: number): OpenSearchException {
    const tries = retries > 0 ? ` (${retries + 1} tries)` : '';
    if (status === 0) return new OpenSearchException(`cannot reach ${this.label}${tries}: ${this.#redact(text)}`, 0);
    let cause: ErrorCause | string | undefined;
    try {
      cause = (JSON.parse(text) as { error?: ErrorCause }).error;
    } catch {
      // A proxy's page may quote the request's headers, so it is not shown.
    }
    const reason = status === 401 ? 'check the user and password' : this.describe(cause);
    const type = typeof cause === 'object' ? (cause?.type ?? null) : null;
    return new OpenSearchException(`${this.label} answered ${status}${tries}: ${reason}`, status, type);
  }

  #redact(text: string): string {
    return this.#target.secrets
      .reduce((rest, secret) => rest.replaceAll(secret, '***'), text)
      .replace(/(\/\/)[^/\s@]{1,1000}@/g, '$1***@')
      .replace(/\b(Basic|Bearer|ApiKey) [\w+/=.-]{8,}/g, '$1 ***');
  }
}
