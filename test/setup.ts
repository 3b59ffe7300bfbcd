import { format } from 'node:util';
import fc from 'fast-check';

// Set SEED or RUNS to search further than the default run does.
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 2024),
  numRuns: Number(process.env.RUNS ?? 200),
});

// A test fails on any warning or error that it does not expect by mocking the console itself.
let printed: string[] = [];

beforeEach(() => {
  printed = [];
  for (const method of ['error', 'warn'] as const) {
    jest.spyOn(console, method).mockImplementation((...args) => printed.push(format(...args)));
  }
});

afterEach(() => {
  expect(printed).toEqual([]);
});
