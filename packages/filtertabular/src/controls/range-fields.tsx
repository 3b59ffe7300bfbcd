import type { InputHTMLAttributes, ReactElement, ReactNode } from 'react';

export interface RangeLabels {
  /** @default 'From' */
  from?: ReactNode;
  /** @default 'To' */
  to?: ReactNode;
}

interface RangeFieldsProps {
  label: ReactNode;
  className: string;
  i18n: RangeLabels | undefined;
  from: InputHTMLAttributes<HTMLInputElement>;
  to: InputHTMLAttributes<HTMLInputElement>;
  /** A range that ends before it starts matches nothing, and says so. */
  isReversed?: boolean;
  /** Drawn above the fields. */
  children?: ReactNode;
}

export function RangeFields({
  label,
  className,
  i18n,
  from,
  to,
  isReversed,
  children,
}: RangeFieldsProps): ReactElement {
  return (
    <fieldset className={className}>
      <legend className="filter-label">{label}</legend>
      {children}
      <label>
        <span>{i18n?.from ?? 'From'}</span>
        <input {...from} />
      </label>
      <label>
        <span>{i18n?.to ?? 'To'}</span>
        <input {...to} aria-invalid={isReversed || to['aria-invalid']} />
      </label>
    </fieldset>
  );
}
