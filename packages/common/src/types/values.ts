export type ColumnType =
  | 'text'
  | 'number'
  | 'boolean'
  | 'select'
  | 'multiselect'
  | 'date'
  | 'datetime'
  | 'time'
  | 'duration'
  | 'color';

/**
 * How a column's values are written. Each type reads its own keys. Numbers also take the options of
 * `Intl.NumberFormat`, and dates and times those of `Intl.DateTimeFormat`.
 */
export interface ValueFormat
  extends Intl.NumberFormatOptions, Omit<Intl.DateTimeFormatOptions, 'dateStyle' | 'hourCycle'> {
  /** Wins over the `locale` option. */
  locale?: string;
  /** Wins over the `timeZone` option. */
  timeZone?: string;
  /** Shown before and after a value, and optional when one is typed. Text and options are taken as typed. */
  prefix?: string;
  suffix?: string;
  /** How many decimals a number shows. Its value is not rounded. */
  decimals?: number;
  /** Whether a number shows its thousands apart. @default true */
  grouping?: boolean;
  /** @default 'medium' */
  dateStyle?: 'full' | 'long' | 'medium' | 'short';
  /** Whether a time shows seconds. @default when it has some */
  seconds?: boolean;
  hourCycle?: 'h12' | 'h23';
  /** `2h 30m`, `2 hours 30 minutes` or `PT2H30M`. @default 'short' */
  durationStyle?: 'short' | 'long' | 'iso';
  /** The words for `true` and `false`. @default ['Yes', 'No'] */
  labels?: readonly [yes: string, no: string];
}

/** What decides how a typed cell is shown, and so what it is searched, filtered and sorted by. */
export interface DisplayOptions {
  /** A language tag such as `'de-CH'`. @default the user's */
  locale?: string;
  /** The zone in which moments are shown, such as `'America/Denver'`. @default the user's */
  timeZone?: string;
}

export type OptionValue = string | number | boolean;

/** A value of a select column, with the text that stands for it if that differs. */
export type Option = OptionValue | { value: OptionValue; label: string };

/** An error refuses a value. A warning lets it through. */
export interface Problem {
  severity: 'error' | 'warning';
  message: string;
}

export type Parsed<Value = unknown> =
  { $type: 'Valid'; value: Value } | { $type: 'Invalid'; message: string };
