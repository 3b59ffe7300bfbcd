/** The given labels, and the English ones for those that are missing or `undefined`. */
export function withLabels<Labels extends object>(
  english: Labels,
  given?: Partial<Labels>,
): Labels {
  if (!given) return english;
  const defined = Object.entries(given).filter(([, label]) => label !== undefined);
  return { ...english, ...Object.fromEntries(defined) };
}
