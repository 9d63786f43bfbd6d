const { describeTokens } = require('./_analysisTexts');

const SAMPLES = [
  '',
  "The O'Reilly's U.S.A. AT&T www.example.com. j.doe@example.org wi-fi X-200 1,000.50 snake_case the",
  'Straße İstanbul ΟΔΟΣ Москва café cafe\u0301 Œuvre ９４６ ｚｕｉ１ 𐐀𐐁',
  '東京のカタカナ 한국어 ภาษาไทย ע"ב 𠮷野家 👩‍👩‍👧 🇩🇪 #️⃣ 👍🏽',
  `${'a'.repeat(254)}𐐀${'b'.repeat(5)} x ${'c'.repeat(256)}`,
];

/** Runs a tokenizer, and the filters that `wrap` adds, over a text. */
function tokensOf(lucene, text, wrap = (tokens) => tokens, tokenizer = new lucene.WhitespaceTokenizer()) {
  tokenizer.setReader(typeof text === 'string' ? new lucene.StringReader(text) : text);
  return describeTokens(lucene, wrap(tokenizer));
}

module.exports = { SAMPLES, describeTokens, tokensOf };
