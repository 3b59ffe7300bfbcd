import { render } from '@testing-library/react';
import { highlightCell, highlightValue, matches } from 'searchtabular';

const draw = (node) => render(<div>{node}</div>).container;
const highlight = (value, query) => draw(highlightValue(value, matches({ value, query })));

test('markup in a value stays text', () => {
  const page = highlight('<b>oak</b>', 'oak');
  expect(page.querySelector('b')).toBeNull();
  expect(page.querySelector('.search-result .highlight').textContent).toBe('oak');
  expect(page.textContent).toBe('<b>oak</b>');
});

test('a missing value draws nothing, and 0 draws itself', () => {
  expect(highlight(null, 'u').textContent).toBe('');
  expect(highlight(0, '0').querySelector('.highlight').textContent).toBe('0');
});

test('an element from an earlier formatter is kept', () => {
  const rowData = { _highlights: { a: [{ startIndex: 0, length: 1 }] } };
  expect(
    draw(highlightCell(<b>x</b>, { rowData, property: 'a' })).querySelector('b'),
  ).not.toBeNull();
});

test('matches that overlap, come unordered or no longer fit lose no text', () => {
  const found = [
    { startIndex: 2, length: 9 },
    { startIndex: 0, length: 3 },
    [{ startIndex: 0, length: 1 }],
  ];
  expect(draw(highlightValue('abcd', found)).textContent).toBe('abcd');
});

test('array cells are highlighted by item', () => {
  const marks = highlight(['elm', ['oak', 12]], 'oa').querySelectorAll('.highlight');
  expect([...marks].map((mark) => mark.textContent)).toEqual(['oa']);
});
