import { useState, type ReactElement } from 'react';
import { highlight } from 'sugar-high';

const SOURCES = import.meta.glob<string>('../examples/*/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const REGION = /\/\/ #region\r?\n([^]*?)\s*\/\/ #endregion/;

/** An example's files. It starts with the part of one that is between `// #region` and `// #endregion`. */
export function SourceCode({ folder }: { folder: string }): ReactElement {
  const files = Object.entries(SOURCES).filter(([file]) => file.includes(`/${folder}/`));
  const region = files.map(([, source]) => REGION.exec(source)?.[1]).find(Boolean) ?? '';
  const [chosen, setChosen] = useState('');
  const code = SOURCES[chosen]?.replace(/\/\/ #(end)?region\r?\n/g, '').trimEnd() ?? region;

  return (
    <figure className="source code">
      <figcaption>
        <select
          aria-label="Source"
          value={chosen}
          onChange={({ target }) => setChosen(target.value)}
        >
          <option value="">The code that drives this table</option>
          {files.map(([file]) => (
            <option key={file} value={file}>
              {file.split('/').at(-1)}
            </option>
          ))}
        </select>
      </figcaption>
      <pre tabIndex={0}>
        <code dangerouslySetInnerHTML={{ __html: highlight(code, { lang: 'typescript' }) }} />
      </pre>
    </figure>
  );
}
