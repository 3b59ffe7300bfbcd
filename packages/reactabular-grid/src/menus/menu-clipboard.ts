// A menu has no clipboard event to use, so the browser may ask the user, or refuse.
import type { Controller } from '../controller';
import type { CopyOptions } from '../sheet/editing/clipboard';

const refuse = ({ run, view }: Controller): void =>
  void run({ type: 'notify', message: view.labels.clipboardBlocked });

export async function copyFromMenu(grid: Controller, options: CopyOptions = {}): Promise<void> {
  // The user may select other cells while the browser asks.
  const { ranges } = grid.sheet.state.selection;
  const { clipboard } = grid.run({ type: 'copyCells', ...options });
  if (!clipboard) return;
  const blobs = Object.entries(clipboard).map(([type, text]) => [type, new Blob([text], { type })]);
  try {
    await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
  } catch {
    return refuse(grid);
  }
  if (options.isCut) grid.run({ type: 'clearCells', ranges });
}

async function readFormats(clipboard: Clipboard): Promise<{ text?: string; html?: string }> {
  if (!clipboard.read) return { text: await clipboard.readText() };
  // Chromium otherwise removes the style sheet in which Excel says which numbers are dates.
  const read: (options: object) => Promise<ClipboardItems> = clipboard.read.bind(clipboard);
  const [item] = await read({ unsanitized: ['text/html'] });
  const textOf = async (type: string): Promise<string | undefined> =>
    item?.types.includes(type) ? (await item.getType(type)).text() : undefined;
  return { text: await textOf('text/plain'), html: await textOf('text/html') };
}

export function pasteFromMenu(grid: Controller): void {
  readFormats(navigator.clipboard).then(
    (formats) => grid.run({ type: 'pasteCells', ...formats }),
    () => refuse(grid),
  );
}
