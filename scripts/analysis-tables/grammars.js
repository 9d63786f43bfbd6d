// The token rules of the stock tokenizers. The longest match wins, and of equal matches the first rule.
const { compile } = require('./automaton');
const { chars, complement, intersection, minus, property, ranges, union } = require('./unicode');

const LETTERS = 'General_Category/Letter';

/** Word boundaries (UAX #29). `Marks` are the characters that rule WB4 attaches to whatever precedes them. */
async function wordSets(version, ...marks) {
  const wordBreak = (...values) => property(version, ...values.map((value) => `Word_Break/${value}`));
  const letter = await wordBreak('ALetter');
  return {
    wordBreak,
    sets: {
      mark: await wordBreak('Extend', 'Format', ...marks),
      letter,
      digit: await wordBreak('Numeric'),
      katakana: await wordBreak('Katakana'),
      connector: await wordBreak('ExtendNumLet'),
      inWord: union(await wordBreak('MidLetter', 'MidNumLet'), chars("'")),
      inNumber: union(await wordBreak('MidNum', 'MidNumLet'), chars("'")),
      hangul: intersection(letter, await property(version, 'Script/Hangul')),
      han: await property(version, 'Script/Han'),
      hiragana: await property(version, 'Script/Hiragana'),
      unspaced: await property(version, 'Line_Break/Complex_Context'),
      Marks: 'mark*',
      Link: 'connector Marks',
      Digits: 'digit Marks ((inNumber Marks)? digit Marks)*',
      Letters: 'letter Marks ((inWord Marks)? letter Marks)*',
      Part: '(katakana Marks)+ | (Digits | Letters)+',
    },
  };
}

const WORD_RULES = {
  NUM: 'Link* Digits (Link+ Digits)* Link*',
  HANGUL: '(hangul Marks)+',
  KATAKANA: '(katakana Marks)+',
  ALPHANUM: 'Link* Part (Link+ Part)* Link*',
  SOUTHEAST_ASIAN: '(unspaced Marks)+',
  IDEOGRAPHIC: 'han Marks',
  HIRAGANA: 'hiragana Marks',
};

/** What Unicode 6.3 added: quotes within Hebrew words. */
async function hebrewSets(sets, wordBreak) {
  const hebrew = await wordBreak('Hebrew_Letter');
  return {
    hebrew,
    letter: union(sets.letter, hebrew),
    apostrophe: chars("'"),
    Part: `(katakana Marks)+ | (Digits | Letters | hebrew Marks (apostrophe Marks | '"' Marks hebrew Marks))+`,
  };
}

/** Lucene 9: Unicode 12.1, with Hebrew quotes and the emoji sequences of UTS #51. */
async function standard() {
  const version = '12.1.0';
  const { sets, wordBreak } = await wordSets(version, 'ZWJ');
  const definitions = {
    ...sets,
    ...(await hebrewSets(sets, wordBreak)),
    pictograph: await property(version, 'Binary_Property/Extended_Pictographic'),
    skinTone: await property(version, 'Binary_Property/Emoji_Modifier'),
    region: await wordBreak('Regional_Indicator'),
    key: chars('0123456789#*'),
    keycap: ranges('20e3'),
    joiner: ranges('200d'),
    emojiStyle: ranges('fe0f'),
    tag: ranges('e0020-e007e'),
    lastTag: ranges('e007f'),
    plainMark: minus(sets.mark, ranges('fe0e-fe0f')),
    Picture: 'joiner* pictograph plainMark* emojiStyle? | skinTone plainMark*',
  };
  const EMOJI =
    'Picture ((joiner Picture)* | tag+ lastTag) | key plainMark* emojiStyle? keycap plainMark* | (region Marks){2,2}';
  return compile(definitions, { EMOJI, ...WORD_RULES });
}

/** Lucene 3.4 to 3.6, or 3.1 to 3.3, which cut the marks off Han and Hiragana. */
async function standard3(keepsMarks) {
  const { sets } = await wordSets('6.0.0');
  // Unicode counts full-width digits as numeric only from version 12 on.
  sets.digit = union(sets.digit, ranges('ff10-ff19'));
  const bare = keepsMarks ? {} : { IDEOGRAPHIC: 'han', HIRAGANA: 'hiragana' };
  return compile(sets, { ...WORD_RULES, SOUTHEAST_ASIAN: 'unspaced+', ...bare });
}

/** Lucene 4.0 to 4.6 (Unicode 6.1), or 4.7 to 4.10 (Unicode 6.3, which brought Hebrew quotes). */
async function standard4(version) {
  const { sets, wordBreak } = await wordSets(version);
  sets.digit = union(sets.digit, ranges('ff10-ff19'));
  if (version === '6.1.0') return compile(sets, { ...WORD_RULES, SOUTHEAST_ASIAN: 'unspaced+' });
  return compile({ ...sets, ...(await hebrewSets(sets, wordBreak)) }, WORD_RULES);
}

/** The grammar before UAX #29. A number is a series of parts of which every second one has a digit. */
function compileClassic({ letter, digit, other, ideograph }, ideographType, acronymPart) {
  const definitions = {
    letter,
    digit,
    ideograph,
    plain: union(letter, digit),
    any: union(letter, digit, other),
    apostrophe: chars("'"),
    separator: chars('_-/.,'),
    Word: 'any+',
    Coded: 'plain* digit plain*',
  };
  return compile(definitions, {
    ALPHANUM: 'Word',
    APOSTROPHE: 'letter+ (apostrophe letter+)+',
    ACRONYM: `${acronymPart} '.' (${acronymPart} '.')+`,
    COMPANY: "letter+ ('&' | '@') letter+",
    EMAIL: "Word (('.' | '-' | '_') Word)* '@' Word (('.' | '-') Word)+",
    HOST: "Word ('.' Word)+",
    NUM: '(Word separator)? Coded (separator Word separator Coded)* (separator Word)?',
    [ideographType]: 'ideograph',
    ...(acronymPart === 'letter' && { ACRONYM_DEP: "Word '.' (Word '.')+" }),
  });
}

/** Lucene 2.3 to 3.0, and ClassicTokenizer since: Unicode 3.0. */
async function classic() {
  const ideograph = ranges('3040-312f 31f0-31ff 3300-337f 3400-4dbf 4e00-9fff f900-faff ff65-ff9f');
  const letter = minus(await property('3.0.0', LETTERS), ideograph);
  const digit = await property('3.0.0', 'General_Category/Decimal_Number');
  return compileClassic({ letter, digit, ideograph, other: ranges('e00-e59') }, 'CJ', 'letter');
}

/** Lucene 1.4, and 1.9, which added Korean. Both took whole blocks for letters. */
function classic1(hasKorean) {
  const letter = ranges('41-5a 61-7a c0-d6 d8-f6 f8-1fff');
  const digit = ranges(
    '30-39 660-669 6f0-6f9 966-96f 9e6-9ef a66-a6f ae6-aef b66-b6f be7-bef c66-c6f ce6-cef d66-d6f e50-e59 ed0-ed9 ' +
      '1040-1049',
  );
  const ideograph = ranges('3040-318f 3300-337f 3400-3d2d 4e00-9fff f900-faff');
  const other = hasKorean ? ranges('ac00-d7af') : letter;
  return compileClassic({ letter, digit, ideograph, other }, hasKorean ? 'CJ' : 'CJK', 'letter+');
}

/** The Unicode version of Java 17's `Character`. */
const JAVA_UNICODE = '13.0.0';

async function javaSets() {
  const separators = await property(JAVA_UNICODE, 'General_Category/Separator');
  return {
    letter: await property(JAVA_UNICODE, LETTERS),
    digit: await property(JAVA_UNICODE, 'General_Category/Decimal_Number'),
    whitespace: union(minus(separators, ranges('a0 2007 202f')), ranges('9-d 1c-1f')),
  };
}

const letters = async () => compile(await javaSets(), { WORD: 'letter+' });
const nonWhitespace = async () => compile({ visible: complement((await javaSets()).whitespace) }, { WORD: 'visible+' });

/** What follows the name in an HTML start tag. Quoted values and server-side includes may hold angle brackets. */
async function htmlTagTail() {
  const definitions = {
    space: await property('12.1.0', 'Binary_Property/White_Space'),
    nameStart: union(await property('12.1.0', 'Binary_Property/ID_Start'), chars(':_')),
    nameRest: union(await property('12.1.0', 'Binary_Property/ID_Continue'), chars('-.:')),
    apostrophe: chars("'"),
    noBracket: complement(chars('<>')),
    noApostrophe: complement(chars("'")),
    noQuote: complement(chars('"')),
    unquoted: complement(chars(`'"`)),
    Quoted: `apostrophe (noApostrophe | '\\' apostrophe)* apostrophe | '"' (noQuote | '\\"')* '"'`,
    Content: "nameStart nameRest* space* '=' space* Quoted | noBracket | '<!--#' (unquoted | Quoted)* '-->'",
  };
  return compile(definitions, { TAIL: "(('=' | space) Content* | '/')? '>'" });
}

module.exports = {
  JAVA_UNICODE,
  classic,
  classic1,
  htmlTagTail,
  javaSets,
  letters,
  nonWhitespace,
  standard,
  standard3,
  standard4,
};
