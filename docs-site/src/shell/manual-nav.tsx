import { useEffect, useRef, useState, type ReactElement } from 'react';
import manual, { type ManualPage } from 'virtual:manual';
import { PageLink } from './page-link';

const GROUPS = { 'docs/': 'Guides', 'packages/': 'Packages' };

/** Every page, and the sections of the open one. On a narrow screen it is behind a button. */
export function ManualNav({ page }: { page: ManualPage }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const nav = useRef<HTMLElement>(null);
  useEffect(() => {
    // Only the list scrolls, which `scrollIntoView` cannot be held to.
    const list = nav.current!;
    const { offsetTop, offsetHeight } = list.querySelector('[aria-current]')!.closest('li')!;
    const least = offsetTop + offsetHeight + 80 - list.clientHeight;
    list.scrollTop = Math.min(offsetTop, Math.max(list.scrollTop, least));
  }, [page]);

  return (
    <nav ref={nav} className="manual-nav" aria-label="Manual">
      <button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        Contents
      </button>
      <div onClick={() => setOpen(false)}>
        {Object.entries(GROUPS).map(([prefix, title]) => (
          <div key={prefix}>
            <p>{title}</p>
            <ul aria-label={title}>
              {manual
                .filter(({ path }) => path.startsWith(prefix))
                .map(({ path, name, sections }) => (
                  <li key={path}>
                    <PageLink path={path} name={name} />
                    {path === page.path && sections.length > 0 && (
                      <ul>
                        {sections.map(({ id, text }) => (
                          <li key={id}>
                            <a href={`#/${path}#${id}`}>{text}</a>
                          </li>
                        ))}
                      </ul>
                    )}
                  </li>
                ))}
            </ul>
          </div>
        ))}
      </div>
    </nav>
  );
}
