import { useMemo, useState } from 'react';
import { Colgroup, VisibilityToggles } from 'reactabular-columns';
import 'reactabular-columns/style.css';
import { moveRows, rowHandle } from 'reactabular-dnd';
import 'reactabular-dnd/style.css';
import { localStore, useTable } from 'reactabular-hooks';
import * as Table from 'reactabular-table';
import * as Virtual from 'reactabular-virtual';

const options = Object.fromEntries(new URLSearchParams(location.search));
const LETTERS = [...'abcdefgh'];
const first = Array.from({ length: options.virtual ? 5000 : 30 }, (_, id) => ({
  id,
  ...Object.fromEntries(LETTERS.map((letter) => [letter, `${letter}${id}`])),
  ...(id === 2 && { c: 'a text that is a good deal longer than its column' }),
}));

function count(value) {
  window.drawn = (window.drawn ?? 0) + 1;
  return value;
}

function declare(grip) {
  const [a, b, c, d, e, f, g, h] = LETTERS.map((property) => ({
    property,
    header: { label: property.toUpperCase() },
    cell: { formatters: [count] },
    props: { style: { whiteSpace: 'nowrap', height: 32, borderBottom: '1px solid #ccc' } },
    width: options.flexible ? undefined : 150,
  }));
  if (options.flexible) return [{ ...a, pinned: 'left' }, { ...b, pinned: 'left' }, c, d];
  return [
    { ...a, pinned: 'left', cell: { formatters: [count, grip] } },
    { ...b, minWidth: 100, maxWidth: 220 },
    { header: { label: 'Middle' }, children: [c, d, e] },
    f,
    g,
    { ...h, pinned: 'right' },
  ];
}

/** Eight 150px columns in a box, set up by the address: `box`, `virtual`, `rtl` and `flexible`. */
export default function Wide() {
  const [rows, setRows] = useState(first);
  const columns = useMemo(
    () => declare(rowHandle({ onMove: (move) => setRows((now) => moveRows(move)(now)) })),
    [],
  );
  const table = useTable({
    rows,
    columns,
    resizable: true,
    movable: true,
    store: localStore({ key: 'wide' }),
  });
  const Body = options.virtual ? Virtual.Body : Table.Body;

  return (
    <div dir={options.rtl ? 'rtl' : 'ltr'}>
      <VisibilityToggles
        columns={table.allColumns}
        onToggleColumn={({ id, visible }) => table.setColumnVisible(id, visible)}
      />
      <div id="box" style={{ width: Number(options.box ?? 500), height: 400, overflow: 'auto' }}>
        <Table.Provider columns={table.columns} className="sticky-header">
          <Colgroup columns={table.columns} />
          <Table.Header headerRows={table.headerRows} />
          <Body rows={table.rows} rowKey="id" />
        </Table.Provider>
      </div>
    </div>
  );
}
