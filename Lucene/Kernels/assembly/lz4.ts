// AssemblyScript. Lz4Kernels.ts documents each function, and PlainLz4Kernels.ts is the twin.

function slot(table: usize, at: usize): usize {
  const mixed = load<u32>(at) ^ (<u32>load<u8>(at, 4) * 0x1f35a7bd);
  return table + (((mixed * 0x9e3779b1) >>> 18) << 1);
}

function copyWide(from: usize, to: usize, length: usize): void {
  v128.store(to, v128.load(from));
  for (let done: usize = 16; done < length; done += 16) v128.store(to + done, v128.load(from + done));
}

function writeExcess(out: usize, length: usize): usize {
  if (length < 15) return out;
  for (length -= 15; length >= 255; length -= 255) store<u8>(out++, 255);
  store<u8>(out, length);
  return out + 1;
}

function writeLiterals(out: usize, from: usize, count: usize, matchCode: usize): usize {
  store<u8>(out, (min<usize>(count, 15) << 4) | min<usize>(matchCode, 15));
  out = writeExcess(out + 1, count);
  copyWide(from, out, count);
  return out + count;
}

export function indexDictionary(window: usize, length: usize, table: usize): void {
  for (let at: usize = 0; at + 8 <= length; at++) store<u16>(slot(table, window + at), at);
}

export function compress(window: usize, dictionaryLength: usize, length: usize, table: usize, target: usize): usize {
  const start = window + dictionaryLength;
  const end = start + length;
  let out = target;
  let pending = start;
  let at = start;
  while (at + 8 <= end) {
    const entry = inline.always(slot(table, at));
    let match = window + load<u16>(entry);
    store<u16>(entry, at - window);
    if (load<u32>(match) !== load<u32>(at) || match >= at) {
      at += 1 + ((at - pending) >> 6);
      continue;
    }
    const inDictionary = match < start;
    const most = inDictionary ? min(start - match, end - at) : end - at;
    let size: usize = 4;
    while (size < most) {
      const difference = load<u64>(match + size) ^ load<u64>(at + size);
      size += <usize>(ctz(difference) >> 3);
      if (difference !== 0) break;
    }
    size = min(size, most);
    const floor = inDictionary ? window : start;
    for (; at > pending && match > floor && load<u8>(at - 1) === load<u8>(match - 1); size++) {
      at--;
      match--;
    }
    out = inline.always(writeLiterals(out, pending, at - pending, size - 4));
    store<u16>(out, at - match);
    out = writeExcess(out + 2, size - 4);
    pending = at += size;
  }
  return writeLiterals(out, pending, end - pending, 0) - target;
}

export function decompress(source: usize, dictionaryEnd: usize, target: usize, wanted: usize): void {
  const end = target + wanted;
  let out = target;
  while (out < end) {
    const token = <usize>load<u8>(source++);
    let count = token >> 4;
    if (count === 15) for (let more: usize = 255; more === 255; count += more) more = load<u8>(source++);
    inline.always(copyWide(source, out, count));
    source += count;
    out += count;
    if (out >= end) return;
    const distance = <usize>load<u16>(source);
    source += 2;
    let size = (token & 15) + 4;
    if (size === 19) for (let more: usize = 255; more === 255; size += more) more = load<u8>(source++);
    const from = select<usize>(dictionaryEnd - target, 0, distance > out - target) + out - distance;
    if (distance >= 16) inline.always(copyWide(from, out, size));
    else for (let i: usize = 0; i < size; i++) store<u8>(out + i, load<u8>(from + i));
    out += size;
  }
}
