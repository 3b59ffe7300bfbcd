import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode, useState } from 'react';
import { edit, input } from 'react-edit';
import * as Table from 'reactabular-table';

function Editable({ makeEditor = input, options = {} }) {
  const [row, setRow] = useState({ id: 1, name: 'oak' });
  const editable = edit({
    isEditing: ({ rowData }) => rowData.isOpen,
    onActivate: () => setRow({ ...row, isOpen: true }),
    onValue: ({ value, property }) => setRow({ id: 1, [property]: value }),
    ...options,
  });
  const columns = [
    { property: 'name', header: { label: 'Name' }, cell: { transforms: [editable(makeEditor())] } },
  ];
  return (
    <StrictMode>
      <Table.Provider columns={columns}>
        <Table.Body rows={[row]} rowKey="id" />
      </Table.Provider>
      <button>Elsewhere</button>
    </StrictMode>
  );
}

test.each(['{Enter}', ' ', '{F2}', '{Enter>3}{/Enter}'])(
  '%p opens a named editor, and the focus comes back',
  async (key) => {
    render(<Editable />);
    await userEvent.tab();
    await userEvent.keyboard(key);
    expect(document.activeElement).toBe(screen.getByRole('textbox', { name: 'Name' }));

    await userEvent.keyboard('{End}s{Enter}');
    expect(document.activeElement).toBe(screen.getByRole('cell', { name: 'oaks' }));
  },
);

test("the opening key does not close a custom editor that commits on Enter's release", async () => {
  const Custom = ({ onValue }) => (
    <input autoFocus onKeyUp={({ key }) => key === 'Enter' && onValue('done')} />
  );
  render(<Editable makeEditor={() => Custom} />);
  await userEvent.keyboard('{Tab}{Enter}');
  expect(screen.queryByRole('textbox')).not.toBeNull();
  await userEvent.keyboard('{Enter}');
  expect(document.activeElement.textContent).toBe('done');
});

test('a click elsewhere commits, and keeps the focus there', async () => {
  render(<Editable />);
  await userEvent.click(screen.getByRole('cell'));
  await userEvent.keyboard('{End}s');
  await userEvent.click(screen.getByRole('button'));
  expect([screen.getByRole('cell').textContent, document.activeElement.textContent]).toEqual([
    'oaks',
    'Elsewhere',
  ]);
});

test('a draft survives a render, though the editor is made anew in each', async () => {
  const makeEditor = () => input({ props: { title: 'inline' } });
  const { rerender } = render(<Editable makeEditor={makeEditor} />);
  await userEvent.click(screen.getByRole('cell'));
  await userEvent.keyboard('{End}s');
  rerender(<Editable makeEditor={makeEditor} />);
  expect(document.activeElement).toMatchObject({ title: 'inline', value: 'oaks' });
});

test('Escape calls onCancel with the cell', async () => {
  const options = { onCancel: jest.fn(), onValue: jest.fn() };
  render(<Editable options={options} />);
  await userEvent.keyboard('{Tab}{F2}x{Escape}');
  expect(options.onCancel.mock.calls).toEqual([[expect.objectContaining({ property: 'name' })]]);
  expect(options.onValue).not.toHaveBeenCalled();
});

test('with an editor that takes no focus, the cell keeps it, and Escape cancels', async () => {
  const Custom = () => <button>Choose</button>;
  const options = { onCancel: jest.fn() };
  render(<Editable makeEditor={() => Custom} options={options} />);
  await userEvent.keyboard('{Tab}{Enter}');
  expect(document.activeElement).toMatchObject({ tagName: 'TD', tabIndex: -1 });
  await userEvent.keyboard('{Tab}{Escape}');
  expect([document.activeElement.textContent, options.onCancel.mock.calls.length]).toEqual([
    'Choose',
    1,
  ]);
});
