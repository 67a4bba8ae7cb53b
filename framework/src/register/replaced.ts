/** The packages that Tenon takes the place of. The others, such as `@nestjs/config`, run on top of it. */
export const REPLACED_PACKAGES = [
  '@nestjs/common',
  '@nestjs/core',
  '@nestjs/testing',
  '@nestjs/platform-express',
] as const;

export function isReplaced(specifier: string): boolean {
  return REPLACED_PACKAGES.some((name) => specifier === name || specifier.startsWith(`${name}/`));
}
