import type { APIRoute } from 'astro';
import { buildKit } from '../../playground/share/zip/build-kit.ts';

export const GET: APIRoute = async () => Response.json(await buildKit());
