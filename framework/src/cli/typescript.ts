// The build replaces this file with a minified copy of the compiler, loaded on first use. A project's own cannot be
// relied on: TypeScript 7 has no JavaScript API, and a JavaScript project has no TypeScript at all.
export { default } from 'typescript';
