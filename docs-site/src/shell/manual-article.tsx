import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import type { ManualPage } from 'virtual:manual';
import { exampleTexts } from './example-texts';
import { PageLink } from './page-link';

export function ManualArticle({
  page,
  anchor,
}: {
  page: ManualPage;
  anchor?: string;
}): ReactElement {
  const [{ html, error }, setLoaded] = useState<{ html?: string; error?: Error }>({});
  useEffect(() => {
    page.load().then(
      (module) => setLoaded({ html: module.default }),
      (failure: Error) => setLoaded({ error: failure }),
    );
  }, [page]);
  const markup = useMemo(() => ({ __html: html ?? '' }), [html]);

  // The browser does this for a plain link, but the hash holds the route.
  const article = useRef<HTMLElement>(null);
  useEffect(() => {
    const headings = [...(article.current?.querySelectorAll<HTMLElement>('[id]') ?? [])];
    const named = headings.find(({ id }) => encodeURI(id) === anchor);
    const heading = named ?? headings[0];
    if (!heading) return;
    heading.tabIndex = -1;
    heading.focus({ preventScroll: true });
    if (named) named.scrollIntoView();
    else scrollTo(0, 0);
  }, [html, anchor]);

  if (html === undefined)
    return (
      <p className="placeholder" role={error ? 'alert' : 'status'}>
        {error ? `The page did not load. ${error.message}` : 'Loading…'}
      </p>
    );

  const live = exampleTexts.filter(({ packages }) =>
    packages.some((name) => page.path === `packages/${name}`),
  );
  return (
    <article ref={article} className="prose">
      {live.length > 0 && (
        <p className="related">
          Live example:
          {live.map(({ path, name }) => (
            <PageLink key={path} path={path} name={name} />
          ))}
        </p>
      )}
      <div dangerouslySetInnerHTML={markup} />
    </article>
  );
}
