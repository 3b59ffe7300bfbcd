import type { CsvWarning, ReadCsvOptions } from 'csvtabular';
import type { ReactElement } from 'react';

/** For each option that a warning or an error can name, the values to offer. */
const REMEDIES: Record<string, [label: string, options: ReadCsvOptions][]> = {
  encoding: [
    ['Western', { encoding: 'windows-1252' }],
    ['Central European', { encoding: 'windows-1250' }],
    ['Cyrillic', { encoding: 'windows-1251' }],
    ['Japanese', { encoding: 'shift_jis' }],
    ['Chinese', { encoding: 'gb18030' }],
  ],
  delimiter: [
    ['Commas', { delimiter: ',' }],
    ['Semicolons', { delimiter: ';' }],
    ['Tabs', { delimiter: '\t' }],
  ],
  header: [
    ['The header is line 1', { header: 1 }],
    ['No header', { header: false }],
  ],
  decimal: [
    ['Decimal point', { decimal: '.' }],
    ['Decimal comma', { decimal: ',' }],
  ],
  dateOrder: [
    ['Day first', { dateOrder: 'dmy' }],
    ['Month first', { dateOrder: 'mdy' }],
  ],
  ragged: [
    ['Keep them', { ragged: 'keep' }],
    ['Skip them', { ragged: 'skip' }],
  ],
  quotes: [['Read quotes as text', { quotes: false }]],
};

interface CsvWarningsProps {
  warnings: (Pick<CsvWarning, 'message'> & { option?: string })[];
  onSettle(options: ReadCsvOptions): void;
}

export function CsvWarnings({ warnings, onSettle }: CsvWarningsProps): ReactElement {
  return (
    <div role="status">
      {warnings.length > 0 && (
        <ul className="warnings" tabIndex={0} aria-label="Warnings">
          {warnings.map(({ message, option = '' }, place) => (
            <li key={place}>
              <span>{message}</span>
              {warnings.findIndex((other) => other.option === option) === place &&
                REMEDIES[option]?.map(([label, options]) => (
                  <button key={label} onClick={() => onSettle(options)}>
                    {label}
                  </button>
                ))}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
