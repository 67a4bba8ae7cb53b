import { h } from '../../element/dom.ts';
import { asLine, asList, asNumber, asRecord } from '../untrusted.ts';
import { indentJson } from './request-text.ts';

const MAX_BODY = 100_000;
const MAX_HEADERS = 100;

export function showResponse(value: unknown): Node[] {
  const response = asRecord(value);
  const status = asNumber(response.status) ?? 0;
  const headers = asList(response.headers, MAX_HEADERS).map((pair) =>
    asList(pair, 2).map((part) => asLine(part, 2000)),
  );
  const body = typeof response.body === 'string' ? response.body : '';
  const cut = response.truncated === true || body.length > MAX_BODY;
  const isJson = headers.some(([name = '', type = '']) => /^content-type$/i.test(name) && /json/i.test(type));
  const tone = status >= 500 ? 'failed' : status >= 400 ? 'refused' : 'fine';
  return [
    h(
      'p',
      { role: 'status' },
      h('strong', { 'data-tone': tone }, `${status} ${asLine(response.statusText, 60)}`.trim()),
      h('small', {}, ` ${(asNumber(response.milliseconds) ?? 0).toFixed(1)} ms`),
    ),
    h(
      'ul',
      { 'aria-label': 'Response headers' },
      ...headers.map(([name, text]) => h('li', {}, `${name}: `, h('span', {}, text ?? ''))),
    ),
    body
      ? h('pre', {}, isJson && !cut ? indentJson(body) : body.slice(0, MAX_BODY))
      : h('small', {}, 'No body.'),
    ...(cut ? [h('small', {}, 'The body is longer than this; the rest is not shown.')] : []),
  ];
}
