import type { PageOptions } from 'pagetabular';
import { useDeferredValue, useState } from 'react';

interface ViewState<View> {
  /** What the controls show. */
  wanted: View;
  /** What the rows follow. It lags behind `wanted`, so that typing never waits for a search. */
  view: View;
  isBusy: boolean;
  change(part: Partial<View>): void;
  paging: PageOptions;
  setPaging(paging: PageOptions): void;
}

/** The state of an example. Any change but that of the page returns to the first page. */
export function useView<View>(initial: View): ViewState<View> {
  const [wanted, setWanted] = useState(initial);
  const [paging, setPaging] = useState({ page: 1, perPage: 12 });
  const view = useDeferredValue(wanted);

  function change(part: Partial<View>): void {
    setWanted({ ...wanted, ...part });
    setPaging({ ...paging, page: 1 });
  }

  return { wanted, view, isBusy: view !== wanted, change, paging, setPaging };
}
