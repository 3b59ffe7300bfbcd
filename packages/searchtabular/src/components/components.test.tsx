import { fireEvent, render, screen } from '@testing-library/react';
import { Columns, Field } from 'searchtabular';

const columns = [
  { property: 'town', header: { label: 'Town' } },
  { property: 'code', header: { label: <b>Code</b> }, filterable: false },
];

test("Field's controls have names, which can be translated", () => {
  const { container } = render(
    <Field
      columns={[columns[0], columns[0]]}
      rows={[{}]}
      i18n={{ all: 'Alle', search: 'Suche' }}
    />,
  );
  expect(screen.getByRole('textbox', { name: 'Suche' }).value).toBe('');
  expect(screen.getByRole('combobox', { name: 'Column to search' }).options[0].text).toBe('Alle');
  expect(container.firstChild.getAttributeNames()).toEqual([]);
});

test('Field takes custom controls and their props', () => {
  const onChange = jest.fn();
  const select = ({ options, title }) => (
    <p title={title}>{options.map(({ value }) => value).join()}</p>
  );
  const components = {
    filter: 'textarea',
    select,
    props: { select: { title: 'list' }, filter: { rows: 3 } },
  };
  render(
    <Field
      columns={columns}
      column="town"
      query={{ town: 0 }}
      onChange={onChange}
      components={components}
    />,
  );

  expect(screen.getByTitle('list').textContent).toBe('all,town,code');
  expect(screen.getByRole('textbox')).toMatchObject({ rows: 3, value: '0' });
  fireEvent.change(screen.getByRole('textbox'), { target: { value: 'x' } });
  expect(onChange).toHaveBeenCalledWith({ town: 'x' });
});

test('Columns names each input after its column, and leaves the query as it was', () => {
  const onChange = jest.fn();
  render(
    <table>
      <thead>
        <Columns columns={columns} query={Object.freeze({ all: 'a' })} onChange={onChange} />
      </thead>
    </table>,
  );
  expect(screen.getAllByRole('textbox')).toHaveLength(1);
  fireEvent.change(screen.getByRole('textbox', { name: 'Search Town' }), {
    target: { value: 'b' },
  });
  expect(onChange).toHaveBeenCalledWith({ all: 'a', town: 'b' });
});
