import { apply } from 'edittabular';
import { useState } from 'react';
import { Grid, localStore } from 'reactabular-grid';
import 'reactabular-grid/style.css';
import { arraySource } from 'sourcetabular';

const options = Object.fromEntries(new URLSearchParams(location.search));
const { idField } = options;
const KINDS = ['ash', 'elm', 'oak'];
const first = Array.from({ length: Number(options.rows ?? 6) }, (_, id) => ({
  id,
  ...(options.tree && id % 3 > 0 && { parent: id - (id % 3) }),
  name: `n${id}`,
  size: (id + 1) * 10,
  kind: KINDS[id % 3],
  due: `2025-03-${String(29 + (id % 3))}`,
  done: id % 2 === 1,
  stars: 1,
  note: id === 1 ? 'a note that is much too long for its column, and goes on' : '',
}));

function count(value) {
  window.drawn = (window.drawn ?? 0) + 1;
  return value;
}

function Stars({ onValue }) {
  return [1, 2, 3].map((stars) => (
    <button key={stars} onClick={() => onValue(stars)}>
      {stars}
    </button>
  ));
}

const StarFilter = ({ property, label, where, onChange }) => (
  <input
    type="checkbox"
    aria-label={label}
    checked={property in where}
    onChange={({ target }) => onChange(target.checked ? { [property]: { $gt: 1 } } : {})}
  />
);

const column = (property, label, rest) => ({ property, header: { label }, width: 130, ...rest });
const columns = [
  column('name', 'Name', { required: true, pinned: 'left', title: 'What it is called' }),
  column('size', 'Size', {
    type: 'number',
    aggregate: 'sum',
    validate: (size) => size >= 0 || 'Too small.',
  }),
  column('kind', 'Kind', { type: 'select', options: KINDS, groupable: true }),
  column('due', 'Due', { type: 'date' }),
  column('done', 'Done', { type: 'boolean' }),
  column('stars', 'Stars', {
    editor: Stars,
    filter: StarFilter,
    align: 'center',
    validate: (stars) => stars < 3 || 'Nothing is that good.',
    cell: { formatters: [count, (stars) => '★'.repeat(stars)] },
  }),
  column('note', 'Note', { wrap: Boolean(options.wrap) }),
];

/** Each call waits in `window.saves` until a test settles it. */
const save = (kind) => (rows) =>
  new Promise((resolve, reject) => (window.saves ??= []).push({ kind, rows, resolve, reject }));

if (options.offsets) window.stored = first;
const inMemory = arraySource({ rows: first, columns });
const source = async (query) => {
  await window.gate;
  if (window.isDown) throw new Error('It is down.');
  if (!window.stored) return inMemory(query);
  const { offset = 0, limit } = query;
  return { rows: window.stored.slice(offset, offset + limit), total: window.stored.length };
};

const GERMAN = {
  search: 'Suchen',
  copy: 'Kopieren',
  rowCount: (number) => `${number} Zeilen`,
  editors: { required: 'Pflichtfeld.' },
};
const rowMeta = ({ id }) =>
  id === 4
    ? { disabled: true, title: 'Archived', style: { backgroundColor: 'rgb(255, 250, 230)' } }
    : undefined;
const cellMeta = ({ id }, property) =>
  id === 2 && property === 'size'
    ? { disabled: true, className: 'own', title: 'Fixed' }
    : undefined;

/** A grid, set up by the address. Tests reach its rows through `window`. */
export default function Sheet() {
  const [rows, setRows] = useState(first);
  const expose = () => void Object.assign(window, { rows, setRows });

  return (
    <form
      ref={expose}
      onSubmit={(event) => {
        event.preventDefault();
        window.isSubmitted = true;
      }}
      style={{ width: Number(options.width ?? 1100) }}
    >
      <button>Before</button>
      <Grid
        caption="Trees"
        columns={columns}
        {...(options.source ? { source } : { rows })}
        {...(!options.readOnly &&
          !options.source &&
          !options.changes && {
            onRowsChange: options.late ? (next) => (window.echoes ??= []).push(next) : setRows,
          })}
        {...(options.changes && { onChanges: (changes) => setRows(apply({ changes, idField })) })}
        {...(options.save && {
          onCreateRows: save('create'),
          onUpdateRows: save('update'),
          onDeleteRows: save('delete'),
        })}
        {...(options.meta && { rowMeta, cellMeta })}
        {...(options.details && {
          renderDetail: ({ name }) => <a href="#sheet">More on {name}</a>,
        })}
        {...(options.store && { store: localStore({ key: 'sheet' }) })}
        idField={idField}
        perPage={options.perPage && Number(options.perPage)}
        paging={options.paging}
        tree={Boolean(options.tree)}
        selectable={Boolean(options.selectable)}
        editOn={options.editOn}
        dir={options.dir}
        theme={options.theme}
        locale={options.locale ?? 'en-US'}
        i18n={options.locale ? GERMAN : undefined}
        onSelectionChange={({ range }) => void (window.range = range)}
        menuItems={({ rows: chosen }) => [
          {
            label: 'Note their names',
            onSelect: () => void (window.noted = chosen.map(({ name }) => name)),
          },
        ]}
        style={{ maxHeight: 480 }}
      />
      <button>After</button>
    </form>
  );
}
