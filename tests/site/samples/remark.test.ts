// The JSDoc example of `tenon/remark`, word for word.
import { remark } from 'remark';
import remarkTenon from 'tenon/remark';
import { expect, test } from 'vitest';

const processor = remark().use(remarkTenon, { site: 'https://example.com/tenon/' });

test('remarkTenon', async () => {
  const tree = await processor.run(processor.parse('```ts tenon\nconsole.log(1);\n```'));
  expect(JSON.stringify(tree)).toContain('https://example.com/tenon/embed.js');
});
