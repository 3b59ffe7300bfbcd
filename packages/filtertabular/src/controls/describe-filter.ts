import type { Fields } from '@rowpipe/common';
import type { Options } from '../text/parse-filter';
import { rulesOfWhere, takesText } from '../text/rules';
import { ticksOf, type Ticks } from './checklist/ticks';
import { choiceFormatter } from './choices';
import type { FilterLabels } from './labels';

/** How many values a chip names before it counts the rest. */
const MAX_NAMED = 3;

function describeTicks(
  { isExcluding, listed }: Ticks,
  options: Options,
  labels: FilterLabels,
): string {
  if (listed.size === 0) return isExcluding ? '' : labels.nothing;
  if (listed.size === 1 && [...listed.values()][0] === null)
    return isExcluding ? labels.notBlank : labels.blank;
  const show = choiceFormatter(options);
  const named = [...listed.values()]
    .slice(0, MAX_NAMED)
    .map((value) => (value === null ? labels.blanks : show(value)));
  const rest = listed.size - named.length;
  const text = named.join(', ') + (rest > 0 ? ` +${rest.toLocaleString(options.locale)}` : '');
  return isExcluding ? labels.except(text) : text;
}

/** A column's own conditions in a few words. It is empty if they keep every row. */
export function describeFilter(
  where: Fields,
  property: string,
  options: Options,
  labels: FilterLabels,
): string {
  const ticks = ticksOf(where, property);
  if (ticks) return describeTicks(ticks, options, labels);
  const { join, rules } = rulesOfWhere(where, property, options) ?? {};
  if (!join || !rules?.length) return labels.custom;
  const [from, to] = rules;
  const isRange =
    join === 'and' &&
    rules.length === 2 &&
    from!.operator === 'atLeast' &&
    to!.operator === 'atMost';
  if (isRange) return `${from!.text} – ${to!.text}`;
  return rules
    .map(({ operator, text }) =>
      takesText(operator) ? `${labels[operator]} ${text}` : labels[operator],
    )
    .join(` ${labels[join]} `);
}
