import { useState } from 'react';
import * as Table from 'reactabular-table';
import * as Virtual from 'reactabular-virtual';
import 'reactabular-virtual/style.css';

const options = Object.fromEntries(new URLSearchParams(location.search));
const makeRows = (length) => Array.from({ length }, (_, id) => ({ id }));
const first = makeRows(Number(options.rows ?? 0));

const drawId = (id) =>
  options.varied ? <div style={{ height: 20 + ((id * 37) % 5) * 25 }}>{id}</div> : id;
const columns = [
  { property: 'id', header: { label: 'Id' }, cell: { formatters: [drawId] } },
  {
    property: 'id',
    header: { label: 'Note' },
    cell: { formatters: [(id) => <input aria-label={`Note ${id}`} />] },
  },
];

/** A virtual body, set up by the address: `rows`, `varied`, `page`, `spaced`, `scale` and `more`. */
export default function LongList() {
  const [rows, setRows] = useState(first);
  return (
    <div
      id="box"
      style={
        options.page
          ? { overflowX: 'auto' }
          : { height: 400, overflow: 'auto', scale: options.scale }
      }
      tabIndex={0}
    >
      <button onClick={() => setRows(rows.slice(0, 50))}>Keep 50</button>
      <button onClick={() => setRows(first)}>Keep all</button>
      <button onClick={() => (setRows(makeRows(9000)), window.body.scrollToRow(8000))}>
        Grow and go
      </button>
      <Table.Provider
        columns={columns}
        style={{ borderCollapse: options.spaced ? 'separate' : 'collapse' }}
      >
        <Table.Header />
        <Virtual.Body
          ref={(handle) => void (window.body = handle)}
          rows={rows}
          rowKey="id"
          rowHeight={options.varied ? undefined : 32}
          onEndReached={
            options.more && (() => setTimeout(() => setRows(makeRows(rows.length + 100)), 20))
          }
        />
      </Table.Provider>
    </div>
  );
}
