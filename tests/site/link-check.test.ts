import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { findBrokenLinks, linkCheck } from '../../site/build/link-check.ts';

function siteWith(html) {
  const folder = mkdtempSync(join(tmpdir(), 'tenon-links-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'guide'));
  writeFileSync(join(folder, 'guide/index.html'), '<h2 id="café">Café</h2>');
  writeFileSync(join(folder, 'index.html'), html);
  return folder;
}

test.for([
  '/docs/',
  '/docs/guide/',
  'guide/#caf%C3%A9',
  '/docs/guide/?a=1',
  'https://example.com/x',
  'mailto:a@example.com',
])('accepts %s', (link) =>
  expect(findBrokenLinks(siteWith(`<a href="${link}">x</a>`), '/docs/')).toEqual([]),
);

test.for([
  ['/docs/gone/', 'leads nowhere'],
  ['/guide/', 'is outside /docs/'],
  ['/docs/guide', 'needs a closing slash'],
  ['/docs/guide/#tea', 'names no element of that page'],
  ['#café', 'names no element of that page'],
])('refuses %s', ([link, fault]) => {
  expect(findBrokenLinks(siteWith(`<a href="${link}">x</a>`), '/docs/')).toEqual([
    `index.html: ${link} ${fault}`,
  ]);
});

test('fails the build, for an image too', () => {
  const dir = pathToFileURL(siteWith('<img src="/gone.png">'));
  expect(() => linkCheck().hooks['astro:build:done']({ dir })).toThrow('/gone.png leads nowhere');
});
