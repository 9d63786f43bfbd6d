// Sentences written for these tests, and made-up words that end as the words of each language do.
const generated = require('./_generated');

const TEXTS = {
  German: 'Die Reiher fischten an größeren Flüssen; Ergebnisse der Schülerinnen über Quellen, Feuer und Mueller.',
  French:
    "L'aigrette et les hérons qu'on voyait jusqu'aux chevaux s’envolaient, naïvement aiguës, d'abord investissements.",
  Spanish: 'Las garzas pescaban peces en los ríos durante meses, rápidamente y sin voces.',
  Italian: "L'airone e le cicogne dell'isola pescavano nelle vecchie paludi d'Italia.",
  Portuguese: 'As garças pescavam nos lençóis e canais, com superprodução de limões, papéis e homens.',
  Dutch: 'De reigers visten bij de fiets en het kind vond een ei in de mogelijkheden.',
  Russian: 'Серые цапли ловили рыбу в тёплых заводях, и всё шло вперёд с длинными остановками.',
  Swedish: 'Hägrarna fiskade i de grundaste vikarnas möjligheter.',
  CJK: '東京のカタカナ ｶﾞｷﾞﾊﾟｰ Ｔｅｓｔ１ the 한국어 一 二三 𠮷野家 c++ 鷺。',
};

const ENDINGS = {
  German: 'ern em en er es e s st est nen se nisse nd erin erinnen ß ßt ü ae ue que sch ch ei ie ig z gege t n',
  French:
    'aux eaux x s issement issant ivement ement ficatrice ficateur catrice cateur atrice ateur trice ième teuse teur euse ère ive folle molle nnelle nnel ète ique esse inage isation ualisation isateur ation ition ie r e é ée ll ance ique logie usion ence amment ment ité abil ic iv if aît aient ez iez assiez ions ir ira îmes guë ç y',
  Spanish: 'o a e eses ces os as es é ó ción mente',
  Italian: 'ie he e hi ii i ia a io o à zione',
  Portuguese:
    'res ses les zes ns eis éis ais óis is ões ães mente s inha iaca eira osa ica ida ada iva ama ona ora esa na a e o ução uções logia ç',
  Dutch: 'heden en e s heid ing lijk baar bar ig end ene se gem aa nn ff y ë',
  Russian: 'иями оями иям оях ями оьв его ери ыми оев ая юю ьв ем ём ый ми а и ь нн нный ё ость ейше вши ивш ся ла ешь',
  Swedish: 's elser heten arne erna ande else aste orna aren are ast het ar er or en at te et t a e n',
};

function inflected(language, count, seed = 1) {
  const { pick, some } = generated(seed);
  const letters = [...(language === 'Russian' ? 'бкрстнаоеи' : 'bdlnrstaeiou')];
  const endings = ENDINGS[language].split(' ');
  return Array.from({ length: count }, () =>
    [...some(0, 6, () => pick(letters)), ...some(1, 2, () => pick(endings))].join(''),
  );
}

function compounds(count, seed = 1) {
  const { pick, some } = generated(seed);
  return Array.from({ length: count }, () =>
    some(1, 9, () => pick(['wi', 'Fi', 'SD', '5', '00', '-', '-', "'s", ' ', '_', 'é', '鷺', 'the'])).join(''),
  );
}

module.exports = { compounds, ENDINGS, inflected, TEXTS };
