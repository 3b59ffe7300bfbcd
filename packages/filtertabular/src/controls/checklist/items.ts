import { foldForSearch, searchWords } from '@rowpipe/common';
import { keyOfChoice } from '../choices';

export interface ChecklistOption {
  /** `null` stands for the blank cells. */
  value: unknown;
  /** @default the value as the column shows it */
  label?: string;
  count?: number;
}

/** A line of the list. Its texts are made when they are first needed, as most lines are never drawn. */
export class Item {
  readonly key: string;
  readonly value: unknown;
  readonly count: number | undefined;
  readonly #show: (value: unknown) => string;
  #label: string | undefined;
  #folded: string | undefined;

  constructor({ value, label, count }: ChecklistOption, show: (value: unknown) => string) {
    this.key = keyOfChoice(value);
    this.value = value;
    this.count = count;
    this.#label = label;
    this.#show = show;
  }

  get label(): string {
    this.#label ??= this.#show(this.value);
    return this.#label;
  }

  get folded(): string {
    this.#folded ??= foldForSearch(
      `${this.label} ${typeof this.value === 'number' ? this.value : ''}`,
    );
    return this.#folded;
  }
}

/** The items that have every word of a search, as a table's own search finds them. */
export function searchItems(items: readonly Item[], search: string): readonly Item[] {
  const words = searchWords(search);
  if (words.length === 0) return items;
  return items.filter(({ folded }) => words.every((word) => folded.includes(word)));
}
