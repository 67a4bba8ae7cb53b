// Every code block in the manual, shell commands aside, comes from a file that the tests compile and run.
// This covers the written pages, and reference.test.ts the generated ones.
import { globSync, readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { markdownToMdast, mdxToMdast } from 'satteri';
import { describe, expect, test } from 'vitest';
import { descendants, isCode, isExcerpt } from './code-blocks.ts';

const read = (file) => readFileSync(file, 'utf8');

test('an excerpt may skip statements, but not change or reorder them', () => {
  const file = 'a();\nb(\n  1,\n);\nc();';
  const blocks = ['a();\nc();', 'b(1);', 'b(2);', 'c();\na();'];
  expect(blocks.map((block) => isExcerpt(block, [file]))).toEqual([true, true, false, false]);
});

describe('the written pages', () => {
  const nodes = globSync('site/content/docs/**/*.{md,mdx}').flatMap((page) => {
    const parse = page.endsWith('.mdx') ? mdxToMdast : markdownToMdast;
    return descendants(parse(read(page))).map((node) => ({ ...node, page }));
  });

  test('hold no code of their own', () => {
    expect(nodes.filter(({ lang }) => lang === 'sh')).not.toEqual([]);
    expect(nodes.filter(isCode).map(({ page, position }) => `${page}:${position.start.line}`)).toEqual([]);
  });

  test('take a snippet from an example, or from a file that a test uses', () => {
    const tests = globSync('tests/**/*.{test,spec}.ts').map(read).join('\n');
    const isTested = (file) =>
      /^(tests|framework\/templates)\//.test(file) &&
      [basename(file), dirname(file)].some((name) => tests.includes(`${name}'`));
    const files = nodes
      .filter(({ name }) => name === 'Snippet')
      .map(({ attributes }) => Object.fromEntries(attributes.map(({ name, value }) => [name, value])))
      .flatMap(({ id, file }) => (id ? [] : [file]));
    expect(files).not.toEqual([]);
    expect(files.filter((file) => !isTested(file))).toEqual([]);
  });
});
