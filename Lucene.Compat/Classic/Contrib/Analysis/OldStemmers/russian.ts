// Snowball's Russian algorithm, with the departures that the output of Lucene 3.0 shows: a word without a second region
// loses -ость too, and the last three steps do not exclude each other.
const V = '[аеиоуыэюя]';
const C = '[^аеиоуыэюя]';
const FIRST_VOWEL = new RegExp(V);
const TWO_SYLLABLES = new RegExp(`^${C}*${V}+${C}+${V}+${C}(?=.)`);

const GERUND = /(?:(?<=[ая])|[иы])в(?:ши(?:сь)?)?$/;
const ADJECTIVE = /(?:(?<=[ая])(?:ем|нн|вш|ю?щ)|[иы]вш|ующ)?(?:[еиыо][ейм]|[иы](?:ми|х)|[ео](?:го|му)|[уюое]ю|[ая]я)$/;
const VERB =
  /(?:(?<=[ая])(?:л[аио]?|н[аоы]?|нно|[ей]те|й|е[мт]|ют|ть|ешь)|[иы]л[аио]?|ен[аоы]?|[еу]й(?:те)?|ите|[иы]м|ят|у[ею]т|[иы]ть?|ишь|у?ю)$/;
const NOUN = /(?:[ео]в|[иь]?[еюя]|и?ям?|и?ями|ами?|[еи]и|и?ей|[ои]?й|и?ем|ом|и?ях|ах|[аиоуыь])$/;

export function russian(word: string): string {
  const start = word.search(FIRST_VOWEL) + 1;
  if (start === 0) return word;
  let rest = word.slice(start);
  if (GERUND.test(rest)) rest = rest.replace(GERUND, '');
  else {
    rest = rest.replace(/с[яь]$/, '');
    rest = rest.replace([ADJECTIVE, VERB].find((ending) => ending.test(rest)) ?? NOUN, '');
  }
  rest = rest.replace(/и$/, '');
  const derivation = rest.search(/ость?$/);
  if (derivation >= 0 && start + derivation >= (TWO_SYLLABLES.exec(word)?.[0].length ?? 0))
    rest = rest.slice(0, derivation);
  return (
    word.slice(0, start) +
    rest
      .replace(/ейше?$/, '')
      .replace(/нн$/, 'н')
      .replace(/ь$/, '')
  );
}
