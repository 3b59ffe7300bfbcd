import type { ReadCsvOptions } from './options';

export interface CsvWarning {
  /** The option that settles it. */
  option: 'encoding' | 'delimiter' | 'header' | 'decimal' | 'dateOrder' | 'ragged' | 'types';
  /** Counted from 1. */
  line: number;
  message: string;
}

/** Adds a warning. Its text gives the cause, and how the option settles it. */
export type Warn = (option: CsvWarning['option'], line: number, cause: string) => void;

/** An error that names its line, and the option that gets past it. */
export const csvError = (option: keyof ReadCsvOptions, line: number, cause: string): Error =>
  Object.assign(new Error(`readCsv: Line ${line}: ${cause}`), { option, line });

export const excerpt = (text: string): string =>
  `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;

/** For each option. One more says how many were left out. */
const MAX_WARNINGS = 20;

export function collectWarnings(): { warn: Warn; list(): CsvWarning[] } {
  const byOption = new Map<string, { kept: CsvWarning[]; count: number }>();
  return {
    warn(option, line, cause) {
      const group = byOption.get(option) ?? { kept: [], count: 0 };
      byOption.set(option, group);
      if (group.count++ <= MAX_WARNINGS)
        group.kept.push({ option, line, message: `Line ${line}: ${cause}` });
    },
    list() {
      for (const { kept, count } of byOption.values()) {
        if (count > kept.length)
          kept.at(-1)!.message += ` There are ${count - kept.length} more like this.`;
      }
      return [...byOption.values()].flatMap(({ kept }) => kept).sort((a, b) => a.line - b.line);
    },
  };
}
