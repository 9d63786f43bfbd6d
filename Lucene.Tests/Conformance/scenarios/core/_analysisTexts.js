// Random texts that probe analysis, made of pieces that sit on the edges of its rules.

const pieces = (text) => text.split(' ').map((piece) => piece.replaceAll('␣', ' '));

const PIECES = {
  mixed: pieces(
    "a b Z the The of s S 1 23 ␣ ␣ ␣ ␣ \n \0 . . , ; : ' ' \" _ - / @ & # * ’ · é İ Σ Ж ß א ב ٣ ３ ก ั 한 ᄀ カ ー ひ 漢 々 𠮷 𐐀 𝒳 " +
      '\u0301 \u00ad \u200d \u200d \ufe0f \ufe0e \u20e3 😀 👩 🏽 © ℹ 🇩 🇪 🏴 \u{e0067} \u{e007f} \ud800 \udc00 \u00a0 \u3000',
  ),
  addresses: pieces(
    'a b www x1 9 255 256 . . . .com .org .de .museum .xn--p1ai .xxx .sx .cw .zz - _ / / ? # %20 % & = : :80 @ @ ␣ ␣ , ; \' " \\ + ' +
      '( ) http:// HTTPS:// ftp:// file:// mailto: ;type=a 10.0.0.1 [ ] :: [::1] [1:2:3:4:5:6:7:8] [a::1.2.3.4] a@b.com é',
  ),
  suffixes: pieces(
    'a e i o y y b c l s t w z hop tr ␣ ␣ ␣ ␣ ␣ s sses ies eed ed ing at bl iz ational tional enci anci izer bli alli entli eli ' +
      'ousli ization ation ator alism iveness fulness ousness aliti iviti biliti logi icate ative alize iciti ical ful ' +
      "ness al ance ence er ic able ible ant ement ment ent ion ou ism ate iti ous ive ize ll 's",
  ),
  html: pieces(
    '< < > > </ /> ␣ ␣ a b p br x é = " \' \\ <b> </b> <p> </P> <br/> <a␣href= <script> </script> <script␣ <style> </style> ' +
      '<!-- --> <!--# <! <? ?> <![CDATA[ ]]> & &amp &amp; &LT; &nbsp; &eacute; &#65 &#x42; ; &#xD835; &#56499; - \u00a0',
  ),
  words: pieces('b␣ b␣ c␣ c␣ d␣ d␣ e␣ f␣ f␣ B␣ x␣ k␣ l␣ y␣z␣w␣ the␣ a␣ heron␣ 𝒳y𝒳␣ ab ␣'),
};

/** `count` texts of a kind. A few repeat a stretch many times, to reach past length limits. */
function randomTexts(kind, count, seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const below = (limit) => ((state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 8) % limit;
  const stretch = (most) =>
    Array.from({ length: below(most + 1) }, () => PIECES[kind][below(PIECES[kind].length)]).join('');
  return Array.from({ length: count }, (_, i) =>
    i % 50 === 49 ? stretch(3) + stretch(3).repeat(40 + below(260)) + stretch(6) : stretch(14),
  ).map((text) => text.replace(/\ud800$/, '$& ')); // Lucene 9 loses a text that ends in half a surrogate pair.
}

/** A stream's tokens and its final state, on one line. Lucene 3 has no final increment. */
function describeTokens(lucene, stream, finalIncrement = true) {
  const term = stream.addAttribute(lucene.CharTermAttribute);
  const offsets = stream.addAttribute(lucene.OffsetAttribute);
  const increment = stream.addAttribute(lucene.PositionIncrementAttribute);
  const length = stream.addAttribute(lucene.PositionLengthAttribute);
  const type = stream.addAttribute(lucene.TypeAttribute);
  let line = '';
  stream.reset();
  while (stream.incrementToken()) {
    line += `${term.toString()} ${offsets.startOffset()}-${offsets.endOffset()}`;
    line += ` +${increment.getPositionIncrement()}/${length.getPositionLength()} ${type.type()} | `;
  }
  stream.end();
  line += `end ${offsets.endOffset()}${finalIncrement ? ` +${increment.getPositionIncrement()}` : ''}`;
  stream.close();
  return line;
}

module.exports = { describeTokens, randomTexts };
