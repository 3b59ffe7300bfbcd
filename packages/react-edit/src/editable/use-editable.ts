'use client';

import { getField } from '@rowpipe/common';
import { useLatest } from '@rowpipe/common/react';
import { useMemo, useState } from 'react';
import type { EditableStatus } from './status';

export interface UseEditableOptions<Value, Message = unknown> {
  /** What is shown while nothing is edited. */
  value: Value;
  /** Stores the draft. While a promise that it gives is open, the status is `COMMITTING`. */
  onCommit?(message: Message | undefined, value: Value): unknown;
  /** Gets the draft that was dropped. */
  onCancel?(value: Value): void;
}

export interface EditableState<Value, Message = unknown> {
  status: EditableStatus;
  /** The draft, or while presenting the given value. */
  value: Value;
  /** Why the last commit failed, until the draft changes or ends. */
  error: unknown;
  onStart(): void;
  /** Starts editing if need be. */
  onChange(value: Value): void;
  onCommit(message?: Message): void;
  onCancel(): void;
}

interface Draft<Value> {
  status: 'EDITING' | 'COMMITTING';
  value: Value;
  error?: unknown;
}

/**
 * A draft of any value, with the states of presenting, editing and committing it.
 *
 * @example const { value, status, onChange, onCommit } = useEditable({ value: name, onCommit: (_, next) => save(next) });
 */
export function useEditable<Value, Message = unknown>(
  options: UseEditableOptions<Value, Message>,
): EditableState<Value, Message> {
  const [draft, setDraft] = useState<Draft<Value>>();
  const latest = useLatest({ options, draft });

  const actions = useMemo(() => {
    function set(next: Draft<Value> | undefined): void {
      // A change and its commit can come in one event.
      latest.set({ ...latest.get(), draft: next });
      setDraft(next);
    }
    const status = (): string | undefined => latest.get().draft?.status;
    const current = (): Value => (latest.get().draft ?? latest.get().options).value;

    function onCommit(message?: Message): void {
      if (status() === 'COMMITTING') return;
      const value = current();
      const fail = (error: unknown): void =>
        set({ status: 'EDITING', value, error: error ?? new Error('The commit failed.') });
      try {
        const result = latest.get().options.onCommit?.(message, value);
        if (typeof getField(result, 'then') !== 'function') return set(undefined);
        set({ status: 'COMMITTING', value });
        (result as PromiseLike<unknown>).then(() => set(undefined), fail);
      } catch (error) {
        fail(error);
      }
    }

    function onCancel(): void {
      if (status() !== 'EDITING') return;
      const value = current();
      set(undefined);
      latest.get().options.onCancel?.(value);
    }

    return {
      onStart: () => void (status() ?? set({ status: 'EDITING', value: current() })),
      onChange: (value: Value) =>
        void (status() === 'COMMITTING' || set({ status: 'EDITING', value })),
      onCommit,
      onCancel,
    };
  }, [latest]);

  const { value } = draft ?? options;
  return useMemo(
    () => ({ ...actions, status: draft?.status ?? 'PRESENTING', value, error: draft?.error }),
    [actions, draft, value],
  );
}
