import type { CsvTable, ReadCsvOptions } from 'csvtabular';
import { useState, type DragEvent, type ReactElement } from 'react';
import { CsvWarnings } from './csv-warnings';
import { CsvGrid, open } from './pipeline';
import { SAMPLE } from './sample';

/** What `readCsv` takes by default. A larger file is refused before it is loaded. */
const MAX_BYTES = 64 * 2 ** 20;

interface Opened {
  name: string;
  bytes: ArrayBuffer | string;
  options: ReadCsvOptions;
  table?: CsvTable;
  error?: Error & { option?: string };
  /** Tells one reading from the next, so that the table starts anew. */
  key: number;
}

let readings = 0;

function read(name: string, bytes: Opened['bytes'], options: ReadCsvOptions = {}): Opened {
  const file = { name, bytes, options, key: ++readings };
  try {
    return { ...file, table: open(bytes, options) };
  } catch (error) {
    return { ...file, error: error as Error };
  }
}

export function YourCsv(): ReactElement {
  const [file, setFile] = useState(() => read('orchard.csv', SAMPLE));
  const [isOver, setOver] = useState(false);
  const { name, bytes, options, table, error, key } = file;

  async function load(chosen: File | undefined): Promise<void> {
    if (!chosen) return;
    try {
      if (chosen.size > MAX_BYTES) throw new Error('The file is larger than 64 MiB.');
      setFile(read(chosen.name, await chosen.arrayBuffer()));
    } catch (cause) {
      setFile({ name: chosen.name, bytes: '', options: {}, key, error: cause as Error });
    }
  }

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop') void load(event.dataTransfer.files[0]);
  }

  return (
    <div
      className="drop-zone"
      data-over={isOver || undefined}
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
    >
      <div className="toolbar">
        <label className="file-button">
          Choose a file
          <input
            type="file"
            accept=".csv,.tsv,.txt,text/csv"
            onChange={({ target }) => void load(target.files?.[0])}
          />
        </label>
        <span>
          or drop one here. Now open: <strong>{name}</strong>
        </span>
      </div>
      <CsvWarnings
        warnings={
          error
            ? [{ message: error.message.replace('readCsv: ', ''), option: error.option }]
            : table!.warnings
        }
        onSettle={(more) => setFile(read(name, bytes, { ...options, ...more }))}
      />
      {table && <CsvGrid key={key} name={name} table={table} />}
    </div>
  );
}
