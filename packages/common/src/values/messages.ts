/** Why a text is not a value. Each `example` is written for the column's locale. */
export interface ValueMessages {
  number(example: string): string;
  /** The text has a separator of thousands where none can be. */
  grouping(separator: string, example: string): string;
  precision: string;
  boolean(yes: string, no: string): string;
  option(text: string): string;
  date(example: string): string;
  /** Day and month could be either way round. */
  dateOrder(example: string): string;
  year: string;
  /** The year is one of a local calendar. */
  calendar(example: string): string;
  month(month: number, example: string): string;
  day(day: number, monthAndYear: string): string;
  time(example: string): string;
  hour(hour: number): string;
  minute(minute: number): string;
  duration: string;
  color: string;
  mask(mask: string): string;
  required: string;
  /** For a `validate` that gives `false`. */
  invalid: string;
  readOnly: string;
  /** For a pasted cell that has no row or column to go in. */
  outside: string;
}

export const ENGLISH_MESSAGES: ValueMessages = {
  number: (example) => `Enter a number, such as ${example}.`,
  grouping: (separator, example) =>
    `Here “${separator}” separates thousands. Write a number as ${example}.`,
  precision: 'This number has more digits than can be kept.',
  boolean: (yes, no) => `Enter ${yes} or ${no}.`,
  option: (text) => `“${text}” is not one of the options.`,
  date: (example) => `Enter a date, such as ${example}.`,
  dateOrder: (example) =>
    `The day and the month could be either way round. Write it as ${example}.`,
  year: 'Write the year with four digits.',
  calendar: (example) => `Use the Gregorian calendar, as in ${example}.`,
  month: (month, example) => `There is no month ${month}. Write a date as ${example}.`,
  day: (day, monthAndYear) => `${monthAndYear} has no day ${day}.`,
  time: (example) => `Enter a time, such as ${example}.`,
  hour: (hour) => `There is no hour ${hour} on this clock.`,
  minute: (minute) => `Minutes and seconds end at 59, not ${minute}.`,
  duration: 'Enter a duration, such as 2h 30m or 2:30.',
  color: 'Enter a colour, such as #1a73e8.',
  mask: (mask) => `Write it as ${mask}.`,
  required: 'A value is required.',
  invalid: 'This value is not allowed.',
  readOnly: 'This cell cannot be edited.',
  outside: 'There is no cell here.',
};
