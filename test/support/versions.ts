export const s3Error = (reply, status, code) =>
  reply.code(status).type('application/xml').send(`<Error><Code>${code}</Code><Message>${code}</Message></Error>`);

/** Gives the emulator's bucket the versions that it lacks. Returns the version that has an ETag, for S3's events. */
export function keepVersions(app) {
  const versions = new Map();
  const current = new Map();
  const parse = ({ url }) => new URL(url, 'http://127.0.0.1');
  const makesObject = (request, { pathname, searchParams }) =>
    pathname.split('/')[2] && request.method === (searchParams.has('uploadId') ? 'POST' : 'PUT');

  app.addHook('preHandler', async (request, reply) => {
    const url = parse(request);
    const wanted = url.searchParams.get('versionId');
    const latest = versions.get(current.get(url.pathname));
    if (latest && (makesObject(request, url) || request.method === 'DELETE'))
      latest.body = (await app.inject({ url: url.pathname })).rawPayload;
    if (wanted === null || wanted === current.get(url.pathname)) return undefined;
    const old = versions.get(wanted);
    if (old?.path !== url.pathname) return s3Error(reply, 404, 'NoSuchVersion');
    return reply.headers({ etag: old.etag, 'x-amz-version-id': wanted }).send(old.body);
  });
  app.addHook('onSend', async (request, reply, payload) => {
    const url = parse(request);
    if (reply.statusCode >= 300 || reply.hasHeader('x-amz-version-id')) return payload;
    if (request.method === 'DELETE' && !url.searchParams.has('uploadId')) current.delete(url.pathname);
    if (makesObject(request, url)) {
      current.set(url.pathname, `v${versions.size}`);
      versions.set(`v${versions.size}`, { path: url.pathname, etag: reply.getHeader('etag') });
    }
    if (current.has(url.pathname)) reply.header('x-amz-version-id', current.get(url.pathname));
    return payload;
  });
  return (key, etag) =>
    [...versions].findLast(
      ([, one]) => decodeURIComponent(one.path).endsWith(`/${key}`) && one.etag?.includes(etag),
    )?.[0];
}
