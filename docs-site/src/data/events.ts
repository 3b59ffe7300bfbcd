import { compareDurations, type Column } from 'edittabular';
import type { City } from './cities';

/** Made-up events in real cities, for the types that the cities lack. */
export interface Event {
  id: number;
  title: string;
  country: string;
  city: string;
  day: string | null;
  start: string | null;
  length: string | null;
  price: number | null;
  tags: string[];
  color: string | null;
  isPublic: boolean;
  phone: string;
  doorsOpen: string | null;
  notes: string;
}

const COUNTRIES = ['Finland', 'Portugal', 'Japan', 'Kenya'];
const TITLES = ['Jazz night', 'Book fair', 'Fun run', 'Food market', 'Film club', 'Choir'];
const TAGS = ['music', 'food', 'family', 'outdoors', 'free entry'];
const COLORS = ['#0b7268', '#d9480f', '#5f3dc4', '#1971c2', '#e67700'];

export const townsOf = (cities: City[]): Record<string, string[]> =>
  Object.fromEntries(
    COUNTRIES.map((name) => [
      name,
      cities
        .filter(({ country }) => country === name)
        .slice(0, 12)
        .map((city) => city.name),
    ]),
  );

export function makeEvents(towns: Record<string, string[]>, count: number): Event[] {
  return Array.from({ length: count }, (_, id) => {
    const country = COUNTRIES[id % COUNTRIES.length]!;
    const day = new Date(Date.UTC(2027, 0, 1 + id * 11)).toISOString().slice(0, 10);
    return {
      id,
      title: TITLES[id % TITLES.length]!,
      country,
      city: towns[country]![id % 5]!,
      day,
      start: `${10 + (id % 11)}:${id % 2 ? '30' : '00'}`,
      length: `PT${1 + (id % 4)}H${id % 3 ? '30M' : ''}`,
      price: ((id * 725) % 6000) / 100,
      tags: TAGS.filter((_tag, place) => (id + place) % 4 === 0),
      color: COLORS[id % COLORS.length]!,
      isPublic: id % 3 > 0,
      phone: `555 01${String(id % 100).padStart(2, '0')}`,
      doorsOpen: `${day}T09:00`,
      notes: id % 4 ? '' : 'Bring a coat.\nNo dogs.',
    };
  });
}

export function eventColumns(towns: Record<string, string[]>): Column<Event>[] {
  const column = (
    property: keyof Event,
    label: string,
    width: number,
    rest?: Column<Event>,
  ): Column<Event> => ({
    property,
    header: { label },
    width,
    ...rest,
  });
  return [
    column('title', 'Event', 140, { required: true, pinned: 'left' }),
    column('country', 'Country', 120, { type: 'select', options: COUNTRIES }),
    column('city', 'City', 130, {
      type: 'select',
      options: (event) => towns[event.country],
      freeText: true,
    }),
    column('day', 'Day', 150, { type: 'date' }),
    column('price', 'Price', 110, {
      type: 'number',
      format: { decimals: 2, suffix: ' €' },
      validate: (price: number) =>
        price < 0
          ? 'A price cannot be negative.'
          : price <= 50 || { severity: 'warning', message: 'That is a lot.' },
    }),
    column('tags', 'Tags', 190, { type: 'multiselect', options: TAGS, freeText: true }),
    column('start', 'Start', 130, { type: 'time' }),
    column('length', 'Length', 110, { type: 'duration', sort: compareDurations }),
    column('color', 'Colour', 130, { type: 'color' }),
    column('isPublic', 'Public', 90, { type: 'boolean' }),
    column('phone', 'Phone', 120, { mask: '### ####' }),
    column('doorsOpen', 'Doors open', 220, { type: 'datetime' }),
    column('notes', 'Notes', 200, { multiline: true }),
  ];
}
