import { readableText } from '../cells/value-key';
import { isObject, toText } from '../cells/values';
import { foldAccents } from '../text/fold-accents';
import type { Column } from '../types/columns';
import type { Option, OptionValue, Parsed } from '../types/values';
import {
  invalid,
  valid,
  type Context,
  type DisplayContext,
  type ValueEditing,
  type ValueType,
} from './value-type';

export interface Choice {
  value: OptionValue;
  label: string;
}

const NONE: readonly Option[] = [];

const valueOf = (option: Option): OptionValue => (isObject(option) ? option.value : option);
const toChoice = (option: Option): Choice =>
  isObject(option) ? option : { value: option, label: String(option) };

/** With no row, options that depend on one are not known. */
const optionsOf = ({ options = NONE }: Pick<Column, 'options'>, row: unknown): readonly Option[] =>
  typeof options === 'function' ? (row === undefined ? NONE : (options(row) ?? NONE)) : options;

/** A column's options for a row. */
export const choicesOf = (column: Pick<Column, 'options'>, row: unknown): Choice[] =>
  optionsOf(column, row).map(toChoice);

const indexes = /* @__PURE__ */ new WeakMap<readonly Option[], Map<string, Option>>();

/** A list this short is quicker to scan than to index. */
const MAX_SCANNED = 16;

/** A stored `'1'` is the option `1` too. */
function findOption(options: readonly Option[], value: unknown): Option | undefined {
  if (isObject(value)) return undefined;
  const text = String(value);
  if (options.length > MAX_SCANNED) {
    if (!indexes.has(options))
      indexes.set(options, new Map(options.map((option) => [String(valueOf(option)), option])));
    const indexed = indexes.get(options)!.get(text);
    if (indexed !== undefined && valueOf(indexed) === value) return indexed;
  }
  return (
    options.find((option) => valueOf(option) === value) ??
    options.find((option) => String(valueOf(option)) === text)
  );
}

/** It runs for each cell, and so makes no list. */
export function choiceFor(
  value: unknown,
  column: Pick<Column, 'options'>,
  row: unknown,
): Choice | undefined {
  const found = findOption(optionsOf(column, row), value);
  return found === undefined ? undefined : toChoice(found);
}

function parseChoice(typed: string, { column, row, messages }: Context): Parsed {
  const all = choicesOf(column, row);
  const text = typed.trim();
  const named = all.filter(({ label }) => label.trim() === text);
  const exact = named.length === 1 ? named[0] : all.find(({ value }) => String(value) === text);
  if (exact) return valid(exact.value);
  const alike = all.filter(({ label }) => foldAccents(label) === foldAccents(text));
  if (alike.length === 1) return valid(alike[0]!.value);
  return column.freeText ? valid(text) : invalid(messages.option(text));
}

const labelOf = (value: unknown, { column }: DisplayContext, row: unknown): string =>
  choiceFor(value, column, row)?.label ?? readableText(value);

/** A label that two options have would not come back as the same one. */
function spellChoice(value: unknown, context: Context): string {
  const label = labelOf(value, context, context.row);
  const isShared = optionsOf(context.column, context.row).some(
    (other) => String(valueOf(other)) !== String(value) && toChoice(other).label === label,
  );
  return isShared ? toText(value) : label;
}

const readChoice = (cell: unknown, { column }: DisplayContext): unknown =>
  choiceFor(cell, column, undefined)?.value ?? cell;

export const selectType: ValueType = {
  read: readChoice,
  show: labelOf,
  samples: ({ column }) =>
    Array.isArray(column.options) ? column.options.map(valueOf) : undefined,
  sortsByText: true,
  isConverted: true,
};

export const multiselectType: ValueType = {
  read: (cell, context) => [cell].flat().map((item) => readChoice(item, context)),
  show: (cell, context, row) =>
    [cell]
      .flat()
      .map((item) => labelOf(item, context, row))
      .join(', '),
  sortsByText: true,
  isConverted: true,
};

export const selectEditing: ValueEditing = { parse: parseChoice, spell: spellChoice };

const ITEM = /\s*"((?:[^"]|"")*)"\s*(?:[,\n]|$)|([^,\n]+)/g;

export const multiselectEditing: ValueEditing = {
  parse(text, context) {
    const items = [...text.matchAll(ITEM)].map(
      ([, quoted, plain]) => quoted?.replaceAll('""', '"') ?? plain!,
    );
    const values = new Set();
    for (const item of items.filter((one) => one.trim() !== '')) {
      const parsed = parseChoice(item, context);
      if (parsed.$type === 'Invalid') return parsed;
      values.add(parsed.value);
    }
    return valid([...values]);
  },
  spell: (value, context) =>
    [value]
      .flat()
      .map((item) => spellChoice(item, context))
      .map((label) => (/[",\n]/.test(label) ? `"${label.replaceAll('"', '""')}"` : label))
      .join(', '),
};
