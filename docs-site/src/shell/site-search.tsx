import { SearchReader } from 'doctabular/bloom';
import { useState, type ReactElement } from 'react';

const MAX_HITS = 8;

async function fetchReader(): Promise<SearchReader> {
  const response = await fetch('data/search.bin');
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return new SearchReader(await response.arrayBuffer());
}

/** Its index is fetched when it first gets the focus. */
export function SiteSearch(): ReactElement {
  const [{ reader, error }, setIndex] = useState<{ reader?: SearchReader; error?: Error }>({});
  const [query, setQuery] = useState('');
  const hits = reader?.search(query).slice(0, MAX_HITS) ?? [];

  function load(): void {
    if (reader) return;
    fetchReader().then(
      (loaded) => setIndex({ reader: loaded }),
      (failure: Error) => setIndex({ error: failure }),
    );
  }

  const status = error
    ? `The index did not load. ${error.message}`
    : reader
      ? hits.length > 0
        ? 'Enter opens the first of these.'
        : 'Nothing matches.'
      : 'Loading…';

  return (
    <form
      className="site-search"
      role="search"
      onKeyDown={({ key }) => key === 'Escape' && setQuery('')}
      onSubmit={(event) => {
        event.preventDefault();
        event.currentTarget.querySelector('a')?.click();
      }}
    >
      <input
        aria-label="Search the manual"
        placeholder="Search the manual"
        autoComplete="off"
        value={query}
        onFocus={load}
        onChange={({ target }) => setQuery(target.value)}
      />
      {/* Safari gives a link no focus, and the list would close under the pointer. */}
      <div hidden={query.trim() === ''} onMouseDown={(event) => event.preventDefault()}>
        <p role="status">{query && status}</p>
        {hits.map(({ path, title }) => (
          <a key={path} href={`#/${path}`} onClick={() => setQuery('')}>
            {title}
          </a>
        ))}
      </div>
    </form>
  );
}
