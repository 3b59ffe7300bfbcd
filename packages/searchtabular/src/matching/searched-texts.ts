import {
  anyText,
  compileCellModel,
  getField,
  isDate,
  isObject,
  resolvedKey,
  type CellModel,
  type Column,
  type DisplayOptions,
  type Field,
  type Reader,
} from '@rowpipe/common';
import type { CellMatchingOptions } from '../types';

/** One kind of text that a search looks at in a column. */
export interface SearchedText {
  field: Field;
  /** Every word that this text can hold, if that is known. */
  vocabulary?: string;
}

/** `String()` would give an object words that nobody sees, such as the name of a time zone. */
function storedText(model: CellModel, cell: unknown): unknown {
  if (!isObject(cell)) return cell;
  if (Array.isArray(cell))
    return cell.some(isObject) ? cell.map((item) => storedText(model, item)) : cell;
  if (isDate(cell) && !model.typeName) return [model.show(cell), anyText(cell)];
  const isShownAsDate = model.typeName?.startsWith('date') && model.read(cell) !== undefined;
  return isShownAsDate ? undefined : anyText(cell);
}

/** Reads a row's stored text. Most cells are no objects, and a call for each would show. */
function storedTextReader(model: CellModel, read: Reader): Reader {
  return (row) => {
    const cell = read(row);
    return typeof cell === 'object' ? storedText(model, cell) : cell;
  };
}

function shownTexts(model: CellModel, isOneWord: boolean): SearchedText[] {
  const { type, context, resolved, show } = model;
  const { prefix = '', suffix = '' } = context.format;
  const affixes = prefix + suffix;
  const samples = type.samples?.(context);
  if (samples?.length === 0 && affixes === '') return [];

  // The letters of a prefix can run into a word of the cell's own.
  const isKnown = model.typeName === 'number' || !/\p{L}/u.test(affixes);
  const textOf = (
    name: string,
    write: (cell: unknown, row?: unknown) => unknown,
  ): SearchedText => ({
    field: model.field(name, (row) => write(resolved(row), row)),
    vocabulary: isKnown ? samples?.map((sample) => write(sample)).join(' ') : undefined,
  });
  const parts = isOneWord && affixes === '' ? type.parts?.(context) : undefined;
  return parts?.map((write, index) => textOf(`text ${index}`, write)) ?? [textOf('text', show)];
}

/** A search finds the text that is shown, and the text that is stored. */
export function searchedTexts<Row>(
  column: Column<Row>,
  options: CellMatchingOptions<Row> & DisplayOptions,
  isOneWord: boolean,
): SearchedText[] {
  const model = compileCellModel('search', column, options);
  if (!model) return [];
  const { resolved, stored, key } = model;
  if (options.castingStrategy) return [{ field: model.field('cell', resolved) }];

  const texts: SearchedText[] = [
    { field: model.field('stored text', storedTextReader(model, resolved)) },
    ...shownTexts(model, isOneWord),
  ];
  if (column.cell?.resolve) {
    // Until a row has been through a resolver, a table draws its stored value.
    const unresolved = (row: unknown): unknown =>
      getField(row, resolvedKey(key)) === undefined ? storedText(model, stored(row)) : undefined;
    texts.push({ field: model.field('unresolved text', unresolved) });
  }
  return texts;
}
