import type { FileProblem, Progress } from '../reading/files';

interface Output {
  write(text: string): unknown;
  isTTY?: boolean;
}

export interface Console {
  stdout: Output;
  stderr: Output;
  env: Readonly<Record<string, string | undefined>>;
}

export interface Flags {
  db?: string;
  tag?: string[];
  exclude?: string[];
  encoding?: string;
  limit?: string;
  code?: boolean;
  json?: boolean;
  quiet?: boolean;
}

export type Command = (args: string[], flags: Flags, console: Console) => Promise<number>;

export const EXIT = { ok: 0, nothingFound: 1, failed: 2, partly: 3 } as const;

/** A document's text must not steer the terminal. */
export const plain = (text: string): string => text.replace(/[\p{Cc}\s]+/gu, ' ');

/** On a terminal, a line that counts up. In a log, a line for each thousand files, and the last. */
export const progressTo =
  ({ stderr }: Console, { quiet }: Flags) =>
  ({ done, total }: Progress): void => {
    const line = `${done} of ${total} files`;
    if (quiet) return;
    if (stderr.isTTY) stderr.write(`\r${line}${done === total ? '\n' : ''}`);
    else if (done === total || done % 1000 === 0) stderr.write(`${line}\n`);
  };

/** Prints how indexing went, and gives the exit code. */
export function finish(
  console: Console,
  flags: Flags,
  report: { failed: FileProblem[]; warnings: FileProblem[] },
  summary: string,
): number {
  for (const { message } of [...report.warnings, ...report.failed])
    console.stderr.write(`${plain(message)}\n`);
  console.stdout.write(`${flags.json ? JSON.stringify(report) : summary}\n`);
  return report.failed.length > 0 ? EXIT.partly : EXIT.ok;
}

export function limitOf({ limit = '10' }: Flags): number {
  if (!/^[1-9]\d{0,8}$/.test(limit)) throw new Error('--limit takes a whole number from 1.');
  return Number(limit);
}
