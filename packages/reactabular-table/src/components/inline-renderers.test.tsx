import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode, useState } from 'react';
import { Body, Footer, Header, Provider, useTableContext } from 'reactabular-table';

const rows = [{ id: 1 }];
const inputNamed = (name) => ({ formatters: [() => <input aria-label={name} />] });

const table = (renderers) => (
  <StrictMode>
    <Provider
      columns={[
        { header: inputNamed('header'), cell: inputNamed('body'), footer: inputNamed('footer') },
      ]}
      renderers={renderers}
    >
      <Header />
      <Body rows={rows} rowKey="id" />
      <Footer />
    </Provider>
  </StrictMode>
);

async function expectInputToSurvive(section, rerender) {
  const input = screen.getByLabelText(section);
  await userEvent.type(input, 'oak');
  rerender();
  expect([document.activeElement === input, input.value]).toEqual([true, 'oak']);
}

test.each([
  ['body', (title) => ({ table: (props) => <table {...props} title={title} /> })],
  ['body', (title) => ({ body: { wrapper: (props) => <tbody {...props} title={title} /> } })],
  ['body', (title) => ({ body: { row: (props) => <tr {...props} title={title} /> } })],
  ['body', (title) => ({ body: { cell: (props) => <td {...props} title={title} /> } })],
  ['body', (title) => ({ body: { cell: titledCell.bind(null, title) } })],
  ['header', (title) => ({ header: { cell: (props) => <th {...props} title={title} /> } })],
  ['footer', (title) => ({ footer: { row: (props) => <tr {...props} title={title} /> } })],
])(
  'an inline renderer keeps an input in the %s, and sees new state (%#)',
  async (section, make) => {
    const { rerender } = render(table(make('old')));
    await expectInputToSurvive(section, () => rerender(table(make('new'))));
    expect([screen.queryAllByTitle('old').length, screen.queryAllByTitle('new').length]).toEqual([
      0, 1,
    ]);
  },
);

function titledCell(title, props) {
  return <td {...props} title={title} />;
}

test('a component that is declared during render is remounted once, and then kept', async () => {
  const make = () => {
    const Cell = (props) => <td {...props} />;
    return { body: { cell: Cell } };
  };
  const { rerender } = render(table(make()));
  rerender(table(make()));
  await expectInputToSurvive('body', () => rerender(table(make())));
});

test('an inline renderer keeps its own state, and another renderer starts afresh', async () => {
  const counting = () =>
    function useCountingCell(props) {
      const [count, setCount] = useState(0);
      return <td {...props} title={`clicks: ${count}`} onClick={() => setCount(count + 1)} />;
    };
  const { rerender } = render(table({ body: { cell: counting() } }));
  await userEvent.click(screen.getByTitle('clicks: 0'));
  rerender(table({ body: { cell: counting() } }));
  expect(screen.queryByTitle('clicks: 1')).not.toBeNull();

  rerender(table({ body: { cell: (props) => <td {...props} title="no hooks" /> } }));
  expect(screen.queryByTitle('no hooks')).not.toBeNull();
  rerender(table({ body: { cell: counting() } }));
  expect(screen.queryByTitle('clicks: 0')).not.toBeNull();
});

test('the same function in a new object is not called again', () => {
  let calls = 0;
  const columns = [{ property: 'id' }];
  function cell(props) {
    calls++;
    return <td {...props} />;
  }
  const page = () => (
    <Provider columns={columns} renderers={{ body: { cell } }}>
      <Body rows={rows} rowKey="id" />
    </Provider>
  );
  render(page()).rerender(page());
  expect(calls).toBe(1);
});

test('a nested table can use the renderers of the table around it', () => {
  function Nested() {
    return (
      <Provider columns={[{ property: 'id' }]} renderers={useTableContext().renderers}>
        <Body rows={rows} rowKey="id" />
      </Provider>
    );
  }
  const page = (title) => (
    <Provider
      columns={[{ cell: { formatters: [() => <Nested />] } }]}
      renderers={{ body: { cell: (props) => <td {...props} title={title} /> } }}
    >
      <Body rows={rows} rowKey="id" />
    </Provider>
  );
  render(page('old')).rerender(page('new'));
  expect(screen.getAllByTitle('new')).toHaveLength(2);
});
