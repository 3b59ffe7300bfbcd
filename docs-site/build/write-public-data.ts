import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The file is renamed into place, as another server may be reading it. */
export function writePublicData(
  publicDir: string,
  name: string,
  content: string | Uint8Array,
): void {
  const folder = join(publicDir, 'data');
  mkdirSync(folder, { recursive: true });
  const draft = join(folder, `${name}.${process.pid}.tmp`);
  writeFileSync(draft, content);
  renameSync(draft, join(folder, name));
}
