import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { CACHE } from '../../Oracle/jars';

const VERSION = '2.19.6';
const QUICK_JVM = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];

function run(command: string, args: string[]): void {
  const env = { MAVEN_OPTS: QUICK_JVM.join(' '), ...process.env };
  const { status, stdout, stderr } = spawnSync(command, args, { env, encoding: 'utf8' });
  if (status !== 0)
    throw new Error(`${command} failed. These tests need Maven and a JDK from 17 to 21.\n${stdout}${stderr}`);
}

function jars(): string {
  const folder = join(CACHE, 'jars', `opensearch-${VERSION}`);
  if (!existsSync(folder)) {
    const project = ['-f', join(__dirname, 'pom.xml'), `-Dopensearch=${VERSION}`];
    run('mvn', ['-q', '-B', ...project, 'dependency:copy-dependencies', `-DoutputDirectory=${folder}.part`]);
    renameSync(`${folder}.part`, folder);
  }
  return join(folder, '*');
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A real OpenSearch of our own, on a free loopback port, with its data in a temporary folder. */
export class TestNode {
  url = '';
  private home = '';
  private process: ChildProcess | null = null;

  async start(): Promise<void> {
    if (this.home === '') {
      this.home = mkdtempSync(join(tmpdir(), 'lucene-ts-opensearch-'));
      this.url = `http://127.0.0.1:${await freePort()}`;
      mkdirSync(join(this.home, 'config'));
      run('javac', ['-proc:none', '-cp', jars(), '-d', join(this.home, 'classes'), join(__dirname, 'Launcher.java')]);
    }
    const classPath = [join(this.home, 'classes'), jars()].join(delimiter);
    const node = spawn('java', [
      '-Xmx512m',
      ...QUICK_JVM,
      '-cp',
      classPath,
      'Launcher',
      this.home,
      new URL(this.url).port,
    ]);
    this.process = node;
    let log = '';
    await new Promise<void>((resolve, reject) => {
      node.stderr.on('data', (chunk) => (log += chunk));
      node.stdout.on('data', (chunk) => (log += chunk).includes('READY') && resolve());
      node.on('error', reject).on('exit', () => reject(new Error(`OpenSearch did not start:\n${log}`)));
    });
    await fetch(`${this.url}/_cluster/health?wait_for_status=yellow&timeout=60s`);
  }

  /** Gives the node no chance to save anything. */
  async kill(): Promise<void> {
    const node = this.process;
    this.process = null;
    if (node?.exitCode === null && node.kill('SIGKILL')) await once(node, 'exit');
  }

  async dispose(): Promise<void> {
    await this.kill();
    if (this.home !== '') rmSync(this.home, { recursive: true, force: true });
  }
}
