import type { Controller } from '../controller';
import { messageOf } from '../row';

/** Downloads the matching rows of all pages, with the columns that are shown. */
export async function exportCsv(grid: Controller): Promise<void> {
  const { labels, props } = grid.view;
  try {
    // Few visits export anything, so the writer is loaded on demand.
    const { csvText } = await import('./csv-text');
    const text = await csvText(grid);
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([text], { type: 'text/csv' }));
    link.download = `${(props.caption ?? labels.grid).replace(/\.\w{3}$/, '')}.csv`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  } catch (error) {
    grid.run({ type: 'notify', message: labels.loadFailed(messageOf(error)) });
  }
}
