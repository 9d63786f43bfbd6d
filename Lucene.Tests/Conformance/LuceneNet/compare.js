const VERDICTS = ['identical', 'close', 'different'];

const own = (value, key) => (value != null && Object.hasOwn(value, key) ? value[key] : undefined);

/** Whole numbers must be equal. Fractions are `close` within 1e-6, and `identical` as the same float. */
function compare(expected, actual) {
  if (typeof expected === 'number' && typeof actual === 'number') {
    if (Number.isInteger(expected) && Number.isInteger(actual)) return expected === actual ? 'identical' : 'different';
    if (Math.fround(expected) === actual) return 'identical';
    return Math.abs(expected - actual) <= 1e-6 * Math.abs(expected) ? 'close' : 'different';
  }
  if (!expected || !actual || typeof expected !== 'object' || typeof actual !== 'object') {
    return expected === actual ? 'identical' : 'different';
  }
  const keys = [...new Set([...Object.keys(expected), ...Object.keys(actual)])];
  return VERDICTS[Math.max(0, ...keys.map((key) => VERDICTS.indexOf(compare(own(expected, key), own(actual, key)))))];
}

module.exports = { compare, own };
