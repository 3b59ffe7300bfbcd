'use client';

import { createContext, useContext, type ReactElement, type ReactNode } from 'react';
import { useEditable, type EditableState, type UseEditableOptions } from './use-editable';

const Context = /* @__PURE__ */ createContext<object | undefined>(undefined);

export interface EditableProps<Value, Message = unknown> extends UseEditableOptions<
  Value,
  Message
> {
  children?: ReactNode | ((state: EditableState<Value, Message>) => ReactNode);
}

/**
 * `useEditable` for all that is inside it.
 *
 * @example <Editable value={name} onCommit={save}><NameField /></Editable>
 */
export function Editable<Value, Message = unknown>({
  children,
  ...options
}: EditableProps<Value, Message>): ReactElement {
  const state = useEditable(options);
  return (
    <Context.Provider value={state}>
      {typeof children === 'function' ? children(state) : children}
    </Context.Provider>
  );
}

/**
 * The state of the `Editable` around.
 *
 * @example const { value, onChange } = useEditableContext<string>();
 */
export function useEditableContext<Value = unknown, Message = unknown>(): EditableState<
  Value,
  Message
> {
  const state = useContext(Context);
  if (!state) throw new Error('useEditableContext: It has to be inside an Editable.');
  // A context cannot be generic.
  return state as EditableState<Value, Message>;
}

/**
 * The same, for class components.
 *
 * @example <EditableContextConsumer>{({ status }) => status}</EditableContextConsumer>
 */
export function EditableContextConsumer<Value = unknown, Message = unknown>(props: {
  children(state: EditableState<Value, Message>): ReactNode;
}): ReactElement {
  return <>{props.children(useEditableContext())}</>;
}
