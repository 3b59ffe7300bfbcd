import { assertFunction, type Props, type Transform } from '@rowpipe/common';
import { mergeProps } from './merge-props';

/**
 * Runs each transform on the value, and merges the props they give.
 *
 * @example evaluateTransforms([(value) => ({ title: value })], 'oak', extra) // { title: 'oak' }
 */
export function evaluateTransforms<Extra>(
  transforms: readonly Transform<Extra>[] = [],
  value?: unknown,
  extra: Extra = {} as Extra,
): Props {
  return mergeProps(
    ...transforms.map((transform) => {
      assertFunction('evaluateTransforms', 'item of transforms', transform);
      return transform(value, extra);
    }),
  );
}
