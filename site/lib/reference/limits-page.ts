import type { Page } from './loader.ts';

export function limitsPage(): Page[] {
  return [{ id: 'reference/limits', data: { title: 'Limits', sidebar: { order: 40 } }, body: 'Limits' }];
}
