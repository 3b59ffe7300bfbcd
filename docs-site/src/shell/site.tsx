import { useEffect, useRef, type ReactElement } from 'react';
import manual from 'virtual:manual';
import { ExamplePage } from './example-page';
import { examples } from './examples';
import { ManualArticle } from './manual-article';
import { ManualNav } from './manual-nav';
import { SiteSearch } from './site-search';
import { ThemeSwitch } from './theme-switch';
import { useRoute } from './use-route';

const SECTIONS = [
  { name: 'Examples', start: '' },
  { name: 'Guides', start: 'docs/getting-started' },
  { name: 'Packages', start: 'packages/reactabular-table' },
];

export function Site(): ReactElement {
  const { path, anchor } = useRoute();
  const example = examples.find((one) => one.path === path);
  const page = manual.find((one) => one.path === path);
  const section = example ? '' : path.split('/')[0];
  const name = (example ?? page)?.name ?? 'Not found';
  const main = useRef<HTMLElement>(null);
  useEffect(() => {
    document.title = `${name} · Rowpipe`;
    scrollTo(0, 0);
  }, [name]);

  return (
    <>
      <header className="masthead">
        <button className="skip" onClick={() => main.current?.querySelector('h1')?.focus()}>
          Skip to the content
        </button>
        <a className="brand" href="#/docs/overview">
          <img src="icon.svg" alt="" width="28" height="28" />
          Rowpipe
        </a>
        <nav className="tabs" aria-label="Site">
          {SECTIONS.map(({ name, start }) => (
            <a
              key={name}
              href={`#/${start}`}
              aria-current={start.split('/')[0] === section || undefined}
            >
              {name}
            </a>
          ))}
        </nav>
        <SiteSearch />
        <ThemeSwitch />
      </header>

      <main ref={main}>
        {example ? (
          <ExamplePage example={example} />
        ) : page ? (
          <div className="manual">
            <ManualNav page={page} />
            <ManualArticle key={path} page={page} anchor={anchor} />
          </div>
        ) : (
          <>
            <h1 tabIndex={-1}>There is no such page.</h1>
            <p className="lead">
              Search for it above, or start from the <a href="#/docs/overview">overview</a>.
            </p>
          </>
        )}
      </main>

      <footer className="credits">
        City data from <a href="https://www.geonames.org/">GeoNames</a>, under{' '}
        <a href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</a>. Rowpipe is MIT
        licensed, and follows the API design of Reactabular.
      </footer>
    </>
  );
}
