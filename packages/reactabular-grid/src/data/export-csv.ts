import type { Controller } from '../controller';
import { messageOf } from '../row';
import { unwatched } from './watch-source';

function download(file: Blob, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Downloads the matching rows of all pages, with the columns that are shown. One export runs at a time. */
export async function exportCsv({ view, exports, run }: Controller): Promise<void> {
  if (exports.state.running) return;
  const { labels, props, table } = view;
  const controller = new AbortController();
  const signal = unwatched(controller.signal);
  function report(count: number, total: number | undefined): void {
    if (!signal.aborted) exports.set({ running: { count, total, cancel } });
  }
  function cancel(): void {
    controller.abort();
    exports.set({ running: undefined });
  }

  report(0, table.total);
  try {
    // Few visits export anything, so the writer is loaded on demand.
    const { csvFile } = await import('./csv-file');
    const file = await csvFile(view, table.streamRows({ signal }), report);
    if (!signal.aborted)
      download(file, `${(props.caption ?? labels.grid).replace(/\.\w{3}$/, '')}.csv`);
  } catch (error) {
    if (!signal.aborted) run({ type: 'notify', message: labels.exportFailed(messageOf(error)) });
  } finally {
    if (!signal.aborted) exports.set({ running: undefined });
  }
}
