const ISO_DATE = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/;

/**
 * The time that ISO text stands for when it is held against a `Date`, or `NaN`. This lets a
 * condition survive JSON. A day with no time starts at local midnight, as the user's calendar does.
 */
export function timeOfText(text: string): number {
  if (!ISO_DATE.test(text)) return NaN;
  return Date.parse(text.includes('T') ? text : `${text}T00:00`);
}
