import bootstrap from 'bootstrap/dist/css/bootstrap.css?url';
import { useEffect, useState } from 'react';
import { apply, Grid, localStore } from 'reactabular-grid';
import 'reactabular-grid/style.css';
import { arraySource } from 'sourcetabular';
import tailwind from 'tailwindcss/preflight.css?url';
import { loadDataSet } from './real-tables.jsx';

const options = Object.fromEntries(new URLSearchParams(location.search));
const STYLESHEET = { bootstrap, tailwind }[options.css];
const store = options.store && localStore({ key: 'data-set' });

/** The styles of the grid's parent, and of the grid. */
const LAYOUTS = {
  flow: [{}, {}],
  percent: [{ height: 850 }, { height: '100%' }],
  flex: [{ height: 850, display: 'flex', flexDirection: 'column' }, { flex: 1 }],
  short: [{ height: 300 }, {}],
  maxHeight: [{}, { maxHeight: 820 }],
  variable: [{}, { '--grid-max-height': '400px' }],
  sidebar: [{ display: 'flex' }, { flex: 1 }],
};

function InDialog({ children }) {
  return (
    <dialog
      ref={(dialog) => void (dialog && !dialog.open && !window.closings && dialog.showModal())}
      aria-label="Host"
      onClose={() => void (window.closings = (window.closings ?? 0) + 1)}
    >
      {children}
      <button>After</button>
    </dialog>
  );
}

async function load() {
  const { rows, columns } = await loadDataSet(options.data ?? 'films', options);
  const source = options.source && arraySource({ rows, columns });
  if (options.source === 'plain') delete source.summarize;
  return { rows, columns, source };
}

/** A grid of someone else's data in someone else's page, both chosen by the address. */
export default function DataSet() {
  const [data, setData] = useState();
  useEffect(() => void load().then(setData), []);
  if (!data) return null;

  const { rows, columns, source } = data;
  const [parentStyle, style] = LAYOUTS[options.layout ?? 'flow'];
  const onChanges = (changes) => setData((old) => ({ ...old, rows: apply({ changes })(old.rows) }));
  const grid = (
    <div id="parent" style={parentStyle} ref={() => void (window.rows = rows)}>
      <Grid
        caption="Data set"
        columns={columns}
        {...(source ? { source } : { rows })}
        {...(options.edit && { onChanges })}
        groupable
        selectable={Boolean(options.selectable)}
        defaultState={JSON.parse(options.state ?? '{}')}
        store={store}
        theme={options.theme}
        dir={options.dir}
        locale="en-US"
        style={style}
      />
    </div>
  );
  return (
    <>
      {STYLESHEET && <link rel="stylesheet" href={STYLESHEET} />}
      {options.dialog ? <InDialog>{grid}</InDialog> : grid}
    </>
  );
}
