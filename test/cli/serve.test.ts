import { unzipSync } from 'fflate';
import { once } from 'node:events';
import { request } from 'node:http';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { RESULT_FILES } from '../../functions/keys.ts';
import { PATIENTLY } from '../support/patience.ts';
import { startServer } from '../support/serve.ts';

let server;
beforeAll(async () => void (server = await startServer()));
afterAll(() => server.stop());

const newJob = async () => `/jobs/${(await server.call('POST', '/jobs')).id}`;

/** Always to the server's own socket, whatever the headers claim. */
async function statusOf(method, path, headers) {
  const sent = request(server.origin + path, { method, headers });
  sent.on('error', () => {}).flushHeaders();
  const [{ statusCode }] = await once(sent, 'response');
  sent.destroy();
  return statusCode;
}

test('files are uploaded, read, checked and downloaded', async () => {
  const job = await newJob();
  await server.call('PUT', `${job}/files/${encodeURIComponent('छत 1.csv')}`, 'Mark,Length,tension_kN\nA,2,50');
  expect((await server.call('POST', `${job}/preview`, '{}')).error).toMatch(
    /छत 1.csv, column Length: .*the setting length_unit=/,
  );
  const form = JSON.stringify({ settings: { length_unit: 'm' } });
  expect((await server.call('POST', `${job}/preview`, form)).html).toContain('<b>Length</b> → length_mm <i>in m</i>');
  await server.call('POST', `${job}/run`, form);
  await vi.waitUntil(async () => (await server.call('GET', `${job}/state`)).state === 'done', PATIENTLY);
  expect((await server.call('GET', `${job}/sheets/0`)).html).toContain('<h2>A</h2>');
  const zip = new Uint8Array(await (await fetch(`${server.origin}${job}/results.zip`)).arrayBuffer());
  expect(Object.keys(unzipSync(zip))).toEqual(RESULT_FILES);
  expect(await statusOf('GET', `${job}/results/..%2F..%2Fother`)).toBe(404);
});

test.each([
  [{ host: 'other.example' }],
  [{ origin: 'http://other.example' }],
  [{ origin: 'null' }],
  [{ 'sec-fetch-site': 'cross-site' }],
])('a request with %j is refused', async (headers) => {
  expect([await statusOf('GET', '/', headers), await statusOf('POST', '/jobs', headers)]).toEqual([403, 403]);
});

test('an oversized upload is refused before it is read, and a path is not a name', async () => {
  const job = await newJob();
  expect(await statusOf('PUT', `${job}/files/a.csv`, { 'content-length': 300 * 1024 ** 2 })).toBe(413);
  expect(await statusOf('PUT', `${job}/files/..%2Fa.csv`, { 'content-length': 0 })).toBe(400);
  expect(await statusOf('GET', `${job}/results/%E0%A4`)).toBe(400);
});
