import fc from 'fast-check';
import { foldAccents } from './fold-accents';

test.each([
  ['Łódź', 'lodz'],
  ['Tromsø Đakovo', 'tromso dakovo'],
  ['STRAẞE Straße', 'strasse strasse'],
  ['Ærø İzmir Iğdır', 'aero izmir igdir'],
  ['Þórshöfn Việt', 'thorshofn viet'],
  ['ΟΔΟΣ οδός', 'οδοσ οδοσ'],
  ['ﬁve ＡＢ l’eau', "five ab l'eau"],
  ['שָׁלוֹם', 'שלום'],
])('%s folds to %s, composed or not', (text, folded) => {
  expect([text.normalize('NFC'), text.normalize('NFD')].map(foldAccents)).toEqual([folded, folded]);
});

test.each(['がっこう', 'किताब', '서울', 'เชียงใหม่'])(
  'the marks of %s make letters, and stay',
  (text) => {
    expect(foldAccents(text)).toBe(text);
  },
);

test('folding twice changes nothing more', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      expect(foldAccents(foldAccents(text))).toBe(foldAccents(text));
    }),
  );
});
