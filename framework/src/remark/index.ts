export { remarkTenon, remarkTenon as default, type RemarkTenonOptions } from './plugin.ts';
