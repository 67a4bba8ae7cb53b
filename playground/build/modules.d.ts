declare module 'virtual:tenon/playground' {
  /** The address of the script that defines `<tenon-playground>`, with the site's base path. */
  export const entryUrl: string;
}

declare module '*.css?inline' {
  const text: string;
  export default text;
}
