// AssemblyScript. VectorKernels.ts documents each function, and PlainVectorKernels.ts is the twin.

function floatTerm(differences: bool, a: usize, b: usize): v128 {
  const x = v128.load(a);
  const y = v128.load(b);
  const gap = f32x4.sub(x, y);
  return differences ? f32x4.mul(gap, gap) : f32x4.mul(x, y);
}

function floatSum(differences: bool, a: usize, b: usize, bytes: usize): f32 {
  let s0 = f32x4.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  const end = a + bytes;
  for (; a + 64 <= end; a += 64, b += 64) {
    s0 = f32x4.add(s0, inline.always(floatTerm(differences, a, b)));
    s1 = f32x4.add(s1, inline.always(floatTerm(differences, a + 16, b + 16)));
    s2 = f32x4.add(s2, inline.always(floatTerm(differences, a + 32, b + 32)));
    s3 = f32x4.add(s3, inline.always(floatTerm(differences, a + 48, b + 48)));
  }
  for (; a < end; a += 16, b += 16) s0 = f32x4.add(s0, inline.always(floatTerm(differences, a, b)));
  const sum = f32x4.add(f32x4.add(s0, s1), f32x4.add(s2, s3));
  return (
    f32x4.extract_lane(sum, 0) + f32x4.extract_lane(sum, 1) + (f32x4.extract_lane(sum, 2) + f32x4.extract_lane(sum, 3))
  );
}

function byteTerm(differences: bool, x: v128, y: v128): v128 {
  const gap = i16x8.sub(x, y);
  return differences ? i32x4.dot_i16x8_s(gap, gap) : i32x4.dot_i16x8_s(x, y);
}

function byteSum(differences: bool, a: usize, b: usize, bytes: usize): i32 {
  let sum = i32x4.splat(0);
  for (const end = a + bytes; a < end; a += 16, b += 16) {
    const low = inline.always(byteTerm(differences, v128.load8x8_s(a), v128.load8x8_s(b)));
    sum = i32x4.add(
      sum,
      i32x4.add(low, inline.always(byteTerm(differences, v128.load8x8_s(a, 8), v128.load8x8_s(b, 8)))),
    );
  }
  return (
    i32x4.extract_lane(sum, 0) + i32x4.extract_lane(sum, 1) + i32x4.extract_lane(sum, 2) + i32x4.extract_lane(sum, 3)
  );
}

function dot(byteDimension: i32, a: usize, b: usize, bytes: usize): f64 {
  return byteDimension === 0
    ? <f64>inline.always(floatSum(false, a, b, bytes))
    : <f64>inline.always(byteSum(false, a, b, bytes));
}

export function score(
  similarity: i32,
  byteDimension: i32,
  bytes: usize,
  query: usize,
  vectors: usize,
  count: usize,
  scores: usize,
): void {
  const queryNorm = similarity === 2 ? dot(byteDimension, query, query, bytes) : 0;
  for (let i: usize = 0; i < count << 2; i += 4) {
    const vector = <usize>load<u32>(vectors + i);
    let result: f32;
    if (similarity === 0) {
      const distance =
        byteDimension === 0
          ? inline.always(floatSum(true, query, vector, bytes))
          : <f32>inline.always(byteSum(true, query, vector, bytes));
      result = 1 / (1 + distance);
    } else {
      let product = inline.always(dot(byteDimension, query, vector, bytes));
      if (similarity === 2) {
        const norms = queryNorm * inline.always(dot(byteDimension, vector, vector, bytes));
        product = norms === 0 ? 0 : product / sqrt(norms);
      }
      const value = <f32>product;
      if (similarity === 3) result = value < 0 ? 1 / (1 - value) : value + 1;
      else if (similarity === 1 && byteDimension !== 0) result = 0.5 + value / <f32>(byteDimension << 15);
      else result = max<f32>((1 + value) / 2, 0);
    }
    store<f32>(scores + i, result);
  }
}

export function prefetch(vectors: usize, count: usize, bytes: usize): i32 {
  let mixed = 0;
  for (let at: usize = 0; at < bytes; at += 64) {
    for (let i: usize = 0; i < count << 2; i += 4) mixed ^= load<i32>(<usize>load<u32>(vectors + i) + at);
  }
  return mixed;
}
