export interface ExampleText {
  /** What follows `#/` in the address. */
  path: string;
  name: string;
  title: string;
  lead: string;
  /** It links to their READMEs, and they to it. */
  packages: readonly string[];
}

/** The build indexes these, so this file imports nothing. */
export const exampleTexts = [
  {
    path: '',
    name: 'Cities',
    title: 'A table is a pipeline.',
    lead: 'Plain rows go in, small pure functions search and sort them, and components draw what comes out. Try it on 135,233 real cities: click a header to sort, or a cell to edit.',
    packages: ['reactabular-table', 'table-resolver'],
  },
  {
    path: 'tree',
    name: 'Tree',
    title: 'A tree is just rows with parents.',
    lead: 'The same cities by country and region, with the same search and the same sorter. A match brings its branch along. The population of an area is the sum of its cities.',
    packages: ['treetabular'],
  },
  {
    path: 'search',
    name: 'Search',
    title: 'Find it, however it is typed.',
    lead: 'Leave out the accents, as in “lodz”. Skip letters, as in “nwyrk”. Misspell it, as in “reykyavik”. The best match comes first.',
    packages: ['searchtabular'],
  },
  {
    path: 'sort',
    name: 'Sort',
    title: 'Each column has its own order.',
    lead: 'Hold Shift to sort by up to three columns. Kind follows a fixed order, Population starts with the largest, and a starred city stays on top.',
    packages: ['sortabular'],
  },
  {
    path: 'filter',
    name: 'Filter',
    title: 'A filter is plain JSON.',
    lead: 'Each control writes one key of a MongoDB-style condition. The counts show what ticking a value would find, given the other controls.',
    packages: ['filtertabular'],
  },
  {
    path: 'group',
    name: 'Group',
    title: 'Group it, and sum it up.',
    lead: 'Groups come out as a flat tree with their aggregates, so the tree functions and the table need nothing new. A tagged union tells their rows apart.',
    packages: ['grouptabular', 'reactabular-adt'],
  },
  {
    path: 'select',
    name: 'Select',
    title: 'A selection is a list of ids.',
    lead: 'Tick a country, a region or a city, and hold Shift for a range. Cities with no recorded population cannot be selected. Each page keeps its countries whole.',
    packages: ['selectabular', 'pagetabular'],
  },
  {
    path: 'million',
    name: 'Million',
    title: 'A million rows, no server.',
    lead: 'The cities eight times over, in one scrolling table. The first search or sort of a column fills the cache; watch what the next ones cost.',
    packages: ['reactabular-virtual'],
  },
  {
    path: 'hook',
    name: 'useTable',
    title: 'Or let one hook wire it.',
    lead: 'Drag the edge of a header to resize it, and its grip to move it. City is pinned. The search, the sort and the page are in the address, so a link restores them.',
    packages: ['reactabular-hooks', 'reactabular-columns'],
  },
  {
    path: 'worker',
    name: 'Worker',
    title: 'The same query, somewhere else.',
    lead: 'A million rows live in a Web Worker. Sort them by name, and scroll or type while it works. More rows load as you near the end.',
    packages: ['sourcetabular'],
  },
  {
    path: 'static',
    name: 'Static',
    title: 'Search with no server.',
    lead: 'The cities lie in some two thousand plain files, and a query fetches the few that it needs. Misspell one, as in “reykyavik”, and watch the bytes.',
    packages: ['statictabular'],
  },
  {
    path: 'reorder',
    name: 'Reorder',
    title: 'Drag it, or use the keys.',
    lead: 'Plan a trip: drag a grip with the mouse or a finger, or press Space on it and then the arrows. A country takes its cities along.',
    packages: ['reactabular-dnd'],
  },
  {
    path: 'edit',
    name: 'Edit',
    title: 'Ten types, in any locale.',
    lead: 'Click a cell of these made-up events, and type as you would: “2h 30m”, “2pm”, “3 March 2027”. Then try “1,5” as a price. The cities on offer follow the country.',
    packages: ['react-edit', 'edittabular'],
  },
  {
    path: 'grid',
    name: 'Grid',
    title: 'All of it, as one component.',
    lead: 'Work as in a spreadsheet: type, drag a range, copy and paste, undo, right-click. Make the backend slow or failing to see how saving goes.',
    packages: ['reactabular-grid'],
  },
  {
    path: 'csv',
    name: 'Your CSV',
    title: 'Open your CSV.',
    lead: 'Any encoding, delimiter or decimal mark. What is in doubt is asked, never guessed. Search, group, edit and download it; the file does not leave your browser.',
    packages: ['csvtabular'],
  },
] as const satisfies readonly ExampleText[];
