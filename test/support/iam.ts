export const queueArn = (name) => `arn:aws:sqs:us-east-1:000000000000:${name}`;

/** The IAM actions that one HTTP request needs, each with its resource and any prefix that it lists. */
export function permissionsFor({ method, url, headers, body }) {
  const target = headers['x-amz-target'];
  if (target) return [[`sqs:${target.split('.')[1].replace('Batch', '')}`, queueArn(body.QueueUrl.split('/').at(-1))]];
  if (url === '/') return [[`sns:${body.Action}`, body.TopicArn]];
  const { pathname, searchParams } = new URL(url, 'http://127.0.0.1');
  const arn = (path) => `arn:aws:s3:::${decodeURIComponent(path).replace(/^\/|\/$/g, '')}`;
  if (searchParams.has('list-type')) return [['s3:ListBucket', arn(pathname), searchParams.get('prefix') ?? '']];
  const read = searchParams.has('versionId') ? 'GetObjectVersion' : 'GetObject';
  const action = {
    GET: read,
    HEAD: read,
    DELETE: searchParams.has('uploadId') ? 'AbortMultipartUpload' : 'DeleteObject',
  }[method];
  const reads = [headers['x-amz-copy-source'], method === 'PUT' && headers['if-match'] && pathname].filter(Boolean);
  return [[`s3:${action ?? 'PutObject'}`, arn(pathname)], ...reads.map((path) => ['s3:GetObject', arn(path)])];
}

const matches = (pattern, text) =>
  new RegExp(
    `^${pattern
      .replace(/[.+^$()[\]{}|\\]/g, '\\$&')
      .replaceAll('?', '.')
      .replaceAll('*', '.*')}$`,
    's',
  ).test(text);

/** `resolve` turns a template's value into text. A condition on a prefix does not hold for a request that has none. */
export const allows = (statements, resolve, [action, resource, prefix]) =>
  statements.some(
    ({ Effect, Action, Resource, Condition }) =>
      Effect === 'Allow' &&
      [Action].flat().includes(action) &&
      [Resource].flat().some((one) => matches(resolve(one), resource)) &&
      (!Condition || (prefix !== undefined && Condition.StringLike['s3:prefix'].some((one) => matches(one, prefix)))),
  );
