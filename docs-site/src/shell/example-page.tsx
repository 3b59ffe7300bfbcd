import type { ReactElement } from 'react';
import { useCities } from '../data/use-cities';
import { examples, type Example } from './examples';
import { PageLink } from './page-link';
import { SourceCode } from './source-code';

export function ExamplePage({ example }: { example: Example }): ReactElement {
  const { path, title, lead, packages, isWide, hasOwnRows, Table } = example;
  const { cities, error } = useCities(!hasOwnRows);

  return (
    <>
      <nav className="tabs" aria-label="Examples">
        {examples.map((one) => (
          <PageLink key={one.path} path={one.path} name={one.name} />
        ))}
      </nav>
      <h1 tabIndex={-1}>{title}</h1>
      <p className="lead">{lead}</p>
      <div className={isWide ? 'example wide' : 'example'}>
        <div className="card">
          {cities || hasOwnRows ? (
            <Table cities={cities ?? []} />
          ) : (
            <p className="placeholder" role={error ? 'alert' : 'status'}>
              {error ? `The cities did not load. ${error.message}` : 'Loading the cities…'}
            </p>
          )}
        </div>
        <SourceCode key={path} folder={path || 'cities'} />
      </div>
      <p className="related">
        Read on:
        {packages.map((name) => (
          <PageLink key={name} path={`packages/${name}`} name={name} />
        ))}
      </p>
    </>
  );
}
