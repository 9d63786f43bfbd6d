// The one memory that the kernels, their twins and the page cache share. It never grows, so views of it stay valid
// and V8 can treat them as constants. The operating system backs only the parts that are touched.
import { IllegalArgumentException, IllegalStateException } from '../Util/Exceptions';
import { decodeBase64, environmentVariable } from '../Util/Platform';

interface WasmMemory {
  readonly buffer: ArrayBuffer;
}

interface WasmRuntime {
  Memory: new (limits: { initial: number; maximum: number }) => WasmMemory;
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: object };
}

const MEGABYTE = 1 << 20;
const WASM_PAGE = 1 << 16;

function pageCacheMegabytes(): number {
  const setting = environmentVariable('LUCENE_TS_PAGE_CACHE_MB') || '256';
  const megabytes = Number(setting);
  if (Number.isInteger(megabytes) && megabytes >= 1 && megabytes <= 2000) return megabytes;
  throw new IllegalArgumentException(`LUCENE_TS_PAGE_CACHE_MB must be a whole number from 1 to 2000, got "${setting}"`);
}

/** Where the page cache starts. All below is handed out by `reserve`. */
export const PAGES_START = 16 * MEGABYTE;
/** The size of the page cache's part. */
export const PAGES_BYTES = pageCacheMegabytes() * MEGABYTE;

// Kernels may read a few vectors past their input.
const HEAP_BYTES = PAGES_START + PAGES_BYTES + WASM_PAGE;
const runtime = (globalThis as { WebAssembly?: WasmRuntime }).WebAssembly;

function createMemory(pages: number): WasmMemory | null {
  if (runtime === undefined || environmentVariable('LUCENE_TS_KERNELS') === 'plain') return null;
  try {
    return new runtime.Memory({ initial: pages, maximum: pages });
  } catch {
    // A limit on address space, such as `ulimit -v`, leaves no room for WebAssembly's guard regions.
    return null;
  }
}

const memory = createMemory(HEAP_BYTES / WASM_PAGE);
const buffer = memory?.buffer ?? new ArrayBuffer(HEAP_BYTES);

/** Views of the memory. Bind the ones you need to module constants: `const { u8 } = heap`. */
export const heap = {
  buffer,
  u8: new Uint8Array(buffer),
  i32: new Int32Array(buffer),
  f32: new Float32Array(buffer),
  f64: new Float64Array(buffer),
  view: new DataView(buffer),
} as const;

let reserved = 1024;

/** Sets aside `bytes` for the life of the process and returns their address, a multiple of 64. */
export function reserve(bytes: number): number {
  const address = reserved;
  reserved = (address + bytes + 63) & ~63;
  if (reserved > PAGES_START) throw new IllegalStateException(`the kernel heap has no room for ${bytes} more bytes`);
  return address;
}

/** Instantiates a compiled kernel module over the heap. Returns null where WebAssembly or its SIMD is missing. */
export function loadKernels<T>(base64: string, over: WasmMemory | null = memory): T | null {
  if (runtime === undefined || over === null) return null;
  try {
    return new runtime.Instance(new runtime.Module(decodeBase64(base64)), { env: { memory: over } }).exports as T;
  } catch {
    return null;
  }
}

/** Instantiates a kernel module over a memory of its own, for work too large for the heap. `kernels` may be null. */
export function createWorkspace<T>(base64: string, bytes: number): { buffer: ArrayBuffer; kernels: T | null } {
  const pages = Math.ceil(bytes / WASM_PAGE);
  const own = memory === null ? null : createMemory(pages);
  return { buffer: own?.buffer ?? new ArrayBuffer(pages * WASM_PAGE), kernels: loadKernels<T>(base64, own) };
}
