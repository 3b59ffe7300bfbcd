'use client';

import { Component, type ReactNode } from 'react';
import type { Renderer } from './renderers';

/** A renderer's own `shouldComponentUpdate`: a function, or `true` for always. */
export const updateRuleOf = (renderer: Renderer): unknown =>
  (renderer as { shouldComponentUpdate?: unknown }).shouldComponentUpdate;

interface UpdateGateProps {
  rule: unknown;
  /** What the rule sees as `this.props` and `this.context`. */
  props: object;
  context?: object;
  draw: () => ReactNode;
}

/** Redraws only when a renderer's rule says so. Only a class can refuse a render in this way. */
export class UpdateGate extends Component<UpdateGateProps> {
  /** The rule's `this`, kept between calls as a component instance would be. */
  readonly #instance = {};

  override shouldComponentUpdate(next: UpdateGateProps): boolean {
    if (typeof next.rule !== 'function') return true;
    const { props, context } = this.props;
    const self = Object.assign(this.#instance, { props, context });
    return Boolean(next.rule.call(self, next.props, null, next.context));
  }

  override render(): ReactNode {
    return this.props.draw();
  }
}
