import { useEffect, type ReactElement } from 'react';
import { useCities } from '../data/use-cities';
import { pages } from './pages';
import { SiteSearch } from './site-search';
import { SourceCode } from './source-code';
import { ThemeSwitch } from './theme-switch';
import { usePage } from './use-page';

export function Site(): ReactElement {
  const page = usePage();
  const { cities, error } = useCities(!page.hasOwnRows);
  useEffect(() => {
    document.title = `${page.name} · Rowpipe`;
  }, [page]);

  return (
    <>
      <header className="masthead">
        <a className="brand" href="#/">
          <img src="icon.svg" alt="" width="28" height="28" />
          Rowpipe
        </a>
        <nav aria-label="Examples">
          {pages.map(({ path, name }) => (
            <a key={path} href={`#/${path}`} aria-current={path === page.path ? 'page' : undefined}>
              {name}
            </a>
          ))}
        </nav>
        <ThemeSwitch />
      </header>

      <main>
        <SiteSearch />
        <h1>{page.title}</h1>
        <p className="lead">{page.lead}</p>
        <div className={page.isWide ? 'example wide' : 'example'}>
          <div className="card">
            {cities || page.hasOwnRows ? (
              <page.Example cities={cities ?? []} />
            ) : (
              <p className="placeholder" role={error ? 'alert' : 'status'}>
                {error ? `The cities did not load. ${error.message}` : 'Loading the cities…'}
              </p>
            )}
          </div>
          <SourceCode source={page.source} />
        </div>
      </main>

      <footer className="credits">
        City data from <a href="https://www.geonames.org/">GeoNames</a>, under{' '}
        <a href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</a>. Rowpipe is MIT
        licensed, and follows the API design of Reactabular.
      </footer>
    </>
  );
}
