export const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)];
export const isCode = ({ type, lang, name }) =>
  type === 'code' ? lang !== 'sh' : ['Code', 'pre'].includes(name);

/** Code without its layout: Prettier may break a sample's lines elsewhere than its comment does. */
export const squeeze = (code) => code.replaceAll(/\s+/g, '').replaceAll(/,(?=[)\]}])/g, '');

/** Whether one file holds the block's statements, word for word and in order. Others may come between. */
export function isExcerpt(block, files) {
  const statements = block.split(/(?<=;)\n+(?=[\w@])/).map(squeeze);
  return files.map(squeeze).some((file) => {
    let from = 0;
    return statements.every((statement) => (from = file.indexOf(statement, from) + 1) > 0);
  });
}
