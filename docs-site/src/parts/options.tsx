import { useId, type ReactElement } from 'react';

interface OptionProps<Value> {
  label: string;
  value: Value;
  onChange(value: Value): void;
}

export function Switch({ label, value, onChange }: OptionProps<boolean>): ReactElement {
  return (
    <label className="option">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}

export function Choice<Value extends string>(
  props: OptionProps<Value> & { names: Record<NoInfer<Value>, string> },
): ReactElement {
  const id = useId();
  return (
    <span className="option">
      <label htmlFor={id}>{props.label}</label>
      <select
        id={id}
        value={props.value}
        onChange={(event) => props.onChange(event.target.value as Value)}
      >
        {Object.entries<string>(props.names).map(([value, name]) => (
          <option key={value} value={value}>
            {name}
          </option>
        ))}
      </select>
    </span>
  );
}
