import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Pagination } from 'pagetabular';

function draw(props) {
  const onChange = jest.fn();
  const { container } = render(
    <Pagination page={1} perPage={10} locale="en-US" onChange={onChange} {...props} />,
  );
  const text = (selector) =>
    [...container.querySelectorAll(selector)].map((node) => node.textContent).join(' ');
  return {
    changes: () => onChange.mock.calls.flat(),
    pages: text('.pagination-pages > *'),
    range: text('.pagination-range'),
  };
}
const press = (name) => userEvent.click(screen.getByRole('button', { name }));

test('shows numbered pages with gaps, and reports each step once', async () => {
  const { pages, range, changes } = draw({ page: 50, total: 12_345 });
  expect([pages, range]).toEqual(['« ‹ 1 … 49 50 51 … 1,235 › »', '491–500 of 12,345']);
  expect(screen.getByRole('button', { current: 'page' }).textContent).toBe('50');
  for (const name of [
    'First page',
    'Previous page',
    'Page 50',
    'Page 51',
    'Next page',
    'Last page',
  ])
    await press(name);
  expect(changes().map(({ page }) => page)).toEqual([1, 49, 51, 51, 1235]);
});

test('past the end it shows the last page, where Next does nothing but can keep the focus', async () => {
  const { range, changes } = draw({ page: 9, total: 21 });
  await press('Next page');
  expect([range, changes(), document.activeElement.getAttribute('aria-disabled')]).toEqual([
    '21–21 of 21',
    [],
    'true',
  ]);
});

test('a new size keeps the top row; All is 0; an unlisted size is offered too', async () => {
  const { changes } = draw({ page: 4, perPage: 12, total: 100, perPageOptions: [5, 25, 0] });
  const sizes = screen.getByRole('combobox', { name: 'Rows per page' });
  expect([...sizes.options].map(({ text }) => text)).toEqual(['5', '12', '25', 'All']);
  for (const size of ['25', 'All']) await userEvent.selectOptions(sizes, size);
  expect(changes()).toEqual([
    { page: 2, perPage: 25 },
    { page: 1, perPage: 0 },
  ]);
});

test.each([
  [{ page: 3 }, '« ‹ 1 2 3 4 ›', '21–30'],
  [{ page: 3, hasNext: false }, '« ‹ 1 2 3 ›', 'Page 3'],
  [{ perPage: 0 }, '« ‹ 1 ›', 'Page 1'],
  [{ total: 0 }, '« ‹ 1 › »', 'No rows'],
])('with %j', (props, pages, range) => {
  expect(draw(props)).toMatchObject({ pages, range });
});

test('labels, icons and the locale can be replaced', () => {
  const i18n = {
    pagination: 'Seiten',
    next: 'Weiter',
    page: undefined,
    range: (from, to, total) => `${from} bis ${to} von ${total}`,
  };
  const { range } = draw({
    total: 2000,
    locale: 'de',
    i18n,
    icons: { next: '→', first: null },
    perPageOptions: [],
  });
  expect(range).toBe('1 bis 10 von 2.000');
  expect(
    screen.getByRole('navigation', { name: 'Seiten' }).querySelector('select, .pagination-first'),
  ).toBeNull();
  expect(screen.getByRole('button', { name: 'Weiter' }).textContent).toBe('→');
});
