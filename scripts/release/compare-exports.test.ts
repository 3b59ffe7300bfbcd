import ts from 'typescript';
import { compareExports } from './compare-exports';

const options = { strict: true, types: [], lib: ['lib.es5.d.ts'] };
const host = ts.createCompilerHost(options);
const libraries = new Map();

function breaksBetween(before, after) {
  const texts = { '/before.d.ts': before, '/after.d.ts': after };
  function getSourceFile(name, version) {
    if (name in texts) return ts.createSourceFile(name, texts[name], version);
    if (!libraries.has(name)) libraries.set(name, host.getSourceFile(name, version));
    return libraries.get(name);
  }
  const program = ts.createProgram(Object.keys(texts), options, { ...host, getSourceFile });
  return compareExports(program, '/before.d.ts', '/after.d.ts');
}

const takes = (type) => `export function f<Row>(options: ${type}): void;`;
const returns = (type) => `export function f<Row>(): ${type};`;

test.each([
  ['export const a: 1, b: 2;', 'export const a: 1;', 'b was removed.'],
  ['export class A {}', 'export interface A {}', 'A is no longer a value.'],
  ['export namespace n { type A = 1 }', 'export namespace n { type B = 1 }', 'n.A was removed.'],
  ['export interface A { a?: 1 }', 'export interface A {}', 'A.a was removed.'],
  ['export type A = "a" | "b";', 'export type A = "a";', 'A no longer includes "b".'],
  [takes('{ a?: { b?: 1 }[] }'), takes('{ a?: {}[] }'), '.a[].b was removed.'],
  [takes('{ a?: 1 }'), takes('{ a: 1 }'), '.a no longer includes undefined.'],
  [takes('{}'), takes('{ a: 1 }'), '.a is new, and required.'],
  [takes('string'), takes('"a"'), 'no longer includes string.'],
  [takes('unknown'), takes('string'), 'no longer includes unknown.'],
  [takes('Date | number'), takes('number'), 'no longer includes Date.'],
  [takes('keyof Row | 1'), takes('1'), 'no longer includes keyof Row.'],
  [takes('readonly Row[]'), takes('Row[]'), 'no longer accepts a read-only array.'],
  [takes('{ [key: string]: 1 }'), takes('{}'), '[string] was removed.'],
  [takes('{ on(a: 1, b: 2): void }'), takes('{ on(a: 1): void }'), '(argument 2) was removed.'],
  [takes('{ on(a: 1): void }'), takes('{ on(a?: 1): void }'), 'can now be null or undefined.'],
  [returns('{ set(a: 1 | 2): void }'), returns('{ set(a: 1): void }'), 'no longer includes 2.'],
  [returns('() => void'), returns('(a: 1) => void'), 'needs more arguments.'],
  [returns('{ a: 1 }'), returns('{ a?: 1 }'), '.a can now be null or undefined.'],
  [returns('Promise<{ a: 1 }>'), returns('Promise<{}>'), '.a was removed.'],
  [returns('Row & { a: 1 }'), returns('Row & { b: 1 }'), '.a was removed.'],
  [returns('Row[]'), returns('readonly Row[]'), 'has become read-only.'],
  [returns('string'), returns('unknown'), 'has become unknown.'],
  [returns('{ (): 1 }'), returns('{}'), 'can no longer be called.'],
  [takes('Row'), 'export function f<Row extends object>(options: Row): void;', 'includes unknown.'],
  [takes('1'), 'export function f(options: 1): void;', 'has fewer type parameters.'],
])('%s → %s is a break', (before, after, message) => {
  expect(breaksBetween(before, after)).toEqual([expect.stringContaining(message)]);
});

test.each([
  ['export const a: 1;', 'export const a: 1, b: 2;'],
  ['export interface A { next?: A }', 'export interface A { next?: A; b?: 1 }'],
  [takes('{ a: 1 }'), takes('{ a?: 1 | 2; b?: 1 }')],
  [takes('"a"'), takes('string')],
  [takes('Row[]'), takes('readonly Row[] | Date')],
  [takes('{ on(a: 1): void }'), takes('{ on(a: 1, b: 2): void }')],
  [returns('{ a?: "x" }'), returns('{ a: "x" | "y"; b: 1 }')],
  [returns('() => void'), returns('(a?: 1) => string')],
  [returns('unknown'), returns('Row')],
  [returns('(a: 1) => 1'), returns('{ (a: 2): 2; (a: 1): 1 }')],
])('%s → %s is no break', (before, after) => {
  expect(breaksBetween(before, after)).toEqual([]);
});
