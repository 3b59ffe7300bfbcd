import type { ReactElement } from 'react';
import { highlight } from 'sugar-high';

/** Shows the part of a file between `// #region` and `// #endregion`. */
export function SourceCode({ source }: { source: string }): ReactElement {
  const [, region = source] = /\/\/ #region\r?\n([^]*?)\s*\/\/ #endregion/.exec(source) ?? [];
  return (
    <figure className="source">
      <figcaption>The code that drives this table</figcaption>
      <pre tabIndex={0}>
        <code dangerouslySetInnerHTML={{ __html: highlight(region, { lang: 'typescript' }) }} />
      </pre>
    </figure>
  );
}
