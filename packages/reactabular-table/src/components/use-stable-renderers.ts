'use client';

// A renderer written inline is a new function on every render, so React would remount its elements
// and lose their focus and typed text. In its place we mount a stand-in: a component that stays the
// same, and calls the latest function.
import { createContext, useContext, useMemo, useState, type ReactNode } from 'react';
import type { AllRenderers, Renderer, SectionRenderers } from './renderers';

type RenderFunction = (props: object) => ReactNode;

/** Reads one renderer, such as the body's cell, from a set of them. */
type Slot = (renderers: AllRenderers) => Renderer;

/** The latest function of each stand-in. */
type InlineFunctions = ReadonlyMap<Renderer, Renderer>;

export const InlineFunctionsContext = /* @__PURE__ */ createContext<InlineFunctions | undefined>(
  undefined,
);

interface State {
  given: AllRenderers;
  /** `given`, with stand-ins for the inline functions. */
  mounted: AllRenderers;
}

function listRenderers({ table, header, body, footer }: AllRenderers): Renderer[] {
  const sections = [header, body, footer];
  return [table, ...sections.flatMap(({ wrapper, row, cell }) => [wrapper, row, cell])];
}

function areSame(a: AllRenderers, b: AllRenderers): boolean {
  const others = listRenderers(b);
  return listRenderers(a).every((renderer, index) => renderer === others[index]);
}

function mapSlots(choose: (slot: Slot) => Renderer): AllRenderers {
  const mapSection = (name: 'header' | 'body' | 'footer'): SectionRenderers => ({
    wrapper: choose((all) => all[name].wrapper),
    row: choose((all) => all[name].row),
    cell: choose((all) => all[name].cell),
  });
  return {
    table: choose((all) => all.table),
    header: mapSection('header'),
    body: mapSection('body'),
    footer: mapSection('footer'),
  };
}

/** A class cannot be called, and statics such as `defaultProps` work only on the mounted function. */
function isPlainFunction(renderer: unknown): renderer is RenderFunction {
  return (
    typeof renderer === 'function' &&
    !renderer.prototype?.isReactComponent &&
    Object.keys(renderer).length === 0
  );
}

/** Only two closures of the same code can share a stand-in, as they call the same hooks. */
function haveSameCode(a: unknown, b: RenderFunction): boolean {
  return isPlainFunction(a) && a.name === b.name && String(a) === String(b);
}

function createStandIn(first: RenderFunction): Renderer {
  return function InlineRenderer(props: object): ReactNode {
    const latest = useContext(InlineFunctionsContext)?.get(InlineRenderer) ?? first;
    return (latest as RenderFunction)(props);
  };
}

function chooseMounted(slot: Slot, given: AllRenderers, last: State | undefined): Renderer {
  const renderer = slot(given);
  if (!isPlainFunction(renderer)) return renderer;

  if (last && haveSameCode(slot(last.given), renderer)) {
    const hasStandIn = slot(last.mounted) !== slot(last.given);
    const isRecreated = renderer !== slot(last.given);
    return isRecreated && !hasStandIn ? createStandIn(renderer) : slot(last.mounted);
  }
  // A component is mounted itself until it turns out to be recreated, so that hot reloading finds it.
  const isNamedAsComponent = /^[A-Z]/.test(renderer.name);
  return isNamedAsComponent ? renderer : createStandIn(renderer);
}

function nextState(given: AllRenderers, last?: State): State {
  return { given, mounted: mapSlots((slot) => chooseMounted(slot, given, last)) };
}

/** Returns the renderers to mount, and the value for `InlineFunctionsContext`. */
export function useStableRenderers(given: AllRenderers): {
  mounted: AllRenderers;
  inlineFunctions: InlineFunctions;
} {
  const [state, setState] = useState(() => nextState(given));
  if (!areSame(state.given, given)) setState(nextState(given, state));

  // A nested table may be given the renderers of the one around it.
  const outer = useContext(InlineFunctionsContext);
  const inlineFunctions = useMemo(() => {
    const functions = new Map(outer);
    const latest = listRenderers(state.given);
    listRenderers(state.mounted).forEach((renderer, index) => {
      if (renderer !== latest[index]) functions.set(renderer, latest[index]!);
    });
    return functions;
  }, [outer, state]);

  return { mounted: state.mounted, inlineFunctions };
}
