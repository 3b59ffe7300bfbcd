import { readableText } from '../cells/value-key';
import { isObject, toText } from '../cells/values';
import { foldAccents } from '../text/fold-accents';
import type { Column } from '../types/columns';
import type { Option, OptionValue, Parsed } from '../types/values';
import { invalid, valid, type Context, type ValueType } from './value-type';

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

/** It runs for each cell, and so makes no list. */
export function choiceFor(
  value: unknown,
  column: Pick<Column, 'options'>,
  row: unknown,
): Choice | undefined {
  const found = optionsOf(column, row).find((option) => valueOf(option) === value);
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

const labelOf = (value: unknown, { column, row }: Context): string =>
  choiceFor(value, column, row)?.label ?? readableText(value);

/** A label that two options have would not come back as the same one. */
function spellChoice(value: unknown, context: Context): string {
  const label = labelOf(value, context);
  const isShared = optionsOf(context.column, context.row).some(
    (other) => valueOf(other) !== value && toChoice(other).label === label,
  );
  return isShared ? toText(value) : label;
}

export const selectType: ValueType = { parse: parseChoice, show: labelOf, spell: spellChoice };

const ITEM = /\s*"((?:[^"]|"")*)"\s*(?:[,\n]|$)|([^,\n]+)/g;

export const multiselectType: ValueType = {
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
  show: (value, context) =>
    [value]
      .flat()
      .map((item) => labelOf(item, context))
      .join(', '),
  spell: (value, context) =>
    [value]
      .flat()
      .map((item) => spellChoice(item, context))
      .map((label) => (/[",\n]/.test(label) ? `"${label.replaceAll('"', '""')}"` : label))
      .join(', '),
};
