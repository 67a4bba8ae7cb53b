import type { APIRoute, GetStaticPaths } from 'astro';
import { listExampleIds, readExample } from '../../lib/examples.ts';

export const getStaticPaths: GetStaticPaths = () => listExampleIds().map((id) => ({ params: { id } }));

export const GET: APIRoute = ({ params }) => Response.json(readExample(params.id!));
