import { withLabels } from '@rowpipe/common';
import { announce } from './announce';
import { elementOf, endOfBranch, handles, itemsLike, type Drawn } from './items';
import { ENGLISH } from './labels';
import type { Item, Move, Slot } from './types';

/** An item that has been picked up. It changes only attributes, so React redraws nothing. */
export class Drag {
  readonly item: Item;
  /** What holds the item and its siblings. */
  readonly parent: HTMLElement;
  slot: Slot | undefined;
  readonly #handle: HTMLElement;
  readonly #element: HTMLElement;
  readonly #isAllowed: (move: Move) => boolean;
  #marked: HTMLElement | undefined;

  constructor(handle: HTMLElement) {
    this.#handle = handle;
    this.item = handles.get(handle)!();
    this.#element = elementOf(handle, this.item);
    this.parent = this.#element.parentElement!;
    this.#isAllowed = this.item.allow?.() ?? (() => true);
    this.#element.setAttribute('data-dragging', '');
  }

  get #labels(): typeof ENGLISH {
    return withLabels(ENGLISH, this.item.i18n);
  }

  #moveTo({ item, place }: Slot): Move {
    return { sourceId: this.item.id, targetId: item.id, place };
  }

  drawn(): Drawn[] {
    return itemsLike(this.item, this.parent);
  }

  canDrop(slot: Slot): boolean {
    return slot.item.id !== this.item.id && this.#isAllowed(this.#moveTo(slot));
  }

  sayPickedUp(): void {
    announce(this.parent, this.#labels.pickedUp(this.item.name));
  }

  /** Shows where the item would land, if it may land there. */
  hover(wanted: Slot | undefined): void {
    const slot = wanted && this.canDrop(wanted) ? wanted : undefined;
    if (slot?.element === this.slot?.element && slot?.place === this.slot?.place) return;
    this.slot = slot;
    this.#marked?.removeAttribute('data-drop');
    if (!slot) return announce(this.parent, this.#labels.cancelled(this.item.name));

    this.#marked = slot.place === 'after' ? endOfBranch(this.drawn(), slot.element) : slot.element;
    this.#marked.setAttribute('data-drop', slot.place);
    announce(this.parent, this.#labels.over(this.item.name, slot.place, slot.item.name));
  }

  end(isDropped: boolean): void {
    const { slot, item, parent } = this;
    const handle = this.#handle;
    const labels = this.#labels;
    this.#element.removeAttribute('data-dragging');
    this.#marked?.removeAttribute('data-drop');
    if (!isDropped || !slot) return announce(parent, labels.cancelled(item.name));

    announce(parent, labels.dropped(item.name, slot.place, slot.item.name));
    handles.get(handle)!().onMove(this.#moveTo(slot));
    // Cells are keyed by place, so a moved column has another handle. A moved row loses the focus.
    requestAnimationFrame(() => {
      const { activeElement, body } = handle.ownerDocument;
      if (activeElement !== handle && activeElement !== body) return;
      const moved = this.drawn().find((other) => other.item.id === item.id);
      moved?.element.querySelector<HTMLElement>('.drag-handle')?.focus();
    });
  }
}
