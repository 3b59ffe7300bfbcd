// Records the built packages in `api/releases/`, under their version. A record is never rewritten.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { writeSnapshot } from './release/snapshot.mjs';
import { root, umbrella } from './workspace.js';

const folder = join(root, 'api', 'releases', umbrella.manifest.version);
if (existsSync(join(folder, 'types.d.ts'))) {
  console.error(`${umbrella.manifest.version} is recorded already. Raise the version first.`);
  process.exit(1);
}
await writeSnapshot(folder);
