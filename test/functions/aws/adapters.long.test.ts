import { S3ServiceException } from '@aws-sdk/client-s3';
import { CreateQueueCommand, ReceiveMessageCommand } from '@aws-sdk/client-sqs';
import { buffer } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { S3Store } from '../../../functions/aws/s3-store.ts';
import { SqsQueue } from '../../../functions/aws/sqs-queue.ts';
import { FolderStore } from '../../../functions/local/folder-store.ts';
import { MemoryQueue } from '../../../functions/local/memory-queue.ts';
import { ConflictError, GoneError } from '../../../functions/ports.ts';
import { putIf, textOf } from '../../../functions/storage.ts';
import { folderWith } from '../../support/command.ts';
import { startEmulator } from '../../support/emulator.ts';
import { MemoryStore } from '../../support/memory-store.ts';

let aws;
beforeAll(async () => void (aws = await startEmulator('contract')));
afterAll(() => aws.stop());

describe.each([
  ['a folder', () => new FolderStore(folderWith())],
  ['S3', () => new S3Store(aws.s3, 'contract')],
  ["the tests' store in memory", () => new MemoryStore()],
])('%s keeps the contract of a store', (_, create) => {
  const text = async (store, key) => textOf((await store.get(key)).bytes);

  test.each(['plain/a.csv', 'odd/a b+c%20.csv', 'odd/छत.csv'])('%s is written, copied and deleted', async (key) => {
    const store = create();
    expect([await store.get(key), await store.head(key)]).toEqual([undefined, undefined]);
    await store.put(key, 'λ');
    await store.copy(key, `${key}.copy`);
    await store.delete(key);
    await store.delete(key);
    expect([await store.get(key), await text(store, `${key}.copy`)]).toEqual([undefined, 'λ']);
  });

  test('of racing create-only writes, one wins', async () => {
    const store = create();
    const won = await Promise.all(
      Array.from({ length: 10 }, (_, i) => store.put('race', String(i), { ifAbsent: true })),
    );
    expect(won.filter(Boolean)).toHaveLength(1);
    expect(await text(store, 'race')).toBe(String(won.indexOf(true)));
  });

  test('a write on condition of an ETag holds once, and never on a missing key', async () => {
    const store = create();
    await store.put('swap', 'first');
    const { etag } = await store.get('swap');
    const swap = (key, body) => store.put(key, body, { ifMatch: etag });
    expect([await swap('swap', 'second'), await swap('swap', 'third'), await swap('nothing', 'x')]).toEqual([
      true,
      false,
      false,
    ]);
    expect(await text(store, 'swap')).toBe('second');
  });

  test('a pinned read fails once the object is replaced or deleted', async () => {
    const store = create();
    await store.put('pinned', 'first');
    const pin = await store.head('pinned');
    expect(String(await buffer(store.read(pin)))).toBe('first');
    await store.put('pinned', 'second');
    await expect(buffer(store.read(pin))).rejects.toThrow(GoneError);
    await store.delete('pinned');
    await expect(buffer(store.read(pin))).rejects.toThrow(GoneError);
  });

  test('a listing is whole and sorted, past a thousand keys', async () => {
    const store = create();
    const keys = Array.from({ length: 1005 }, (_, i) => `many/${i % 2}/${i}`);
    for (const key of [...keys, 'many-more/x']) await store.put(key, '');
    expect(await store.list('many/')).toEqual(keys.toSorted());
    expect(await store.list('none/')).toEqual([]);
  });

  test('a large stream arrives whole, and one that breaks leaves nothing', async () => {
    const store = create();
    async function* megabytes(count, fault) {
      for (let i = 0; i < count; i++) yield 'x'.repeat(1 << 20);
      if (fault) throw fault;
    }
    await store.putStream('large', megabytes(12));
    expect((await store.get('large')).bytes.length).toBe(12 << 20);
    await expect(store.putStream('broken', megabytes(6, new Error('cut')))).rejects.toThrow('cut');
    expect(await store.head('broken')).toBeUndefined();
  });
});

async function inMemory() {
  const queue = new MemoryQueue();
  return [queue, async () => queue.receiveAll()];
}

async function onSqs() {
  const { QueueUrl } = await aws.sqs.send(new CreateQueueCommand({ QueueName: 'contract' }));
  const receive = async () => {
    const { Messages = [] } = await aws.sqs.send(new ReceiveMessageCommand({ QueueUrl, MaxNumberOfMessages: 10 }));
    return Messages.length === 0 ? [] : [...Messages.map(({ Body }) => JSON.parse(Body)), ...(await receive())];
  };
  return [new SqsQueue(aws.sqs, QueueUrl), receive];
}

test.each([
  ['the queue in memory', inMemory],
  ['SQS', onSqs],
])('%s delivers every message, whatever its characters', async (_, create) => {
  const [queue, receiveAll] = await create();
  const messages = Array.from({ length: 25 }, (_, i) => ({ i, key: 'छत \u0001 \uffff 🏗' }));
  await queue.send([]);
  await queue.send(messages);
  expect((await receiveAll()).sort((a, b) => a.i - b.i)).toEqual(messages);
});

describe('what the emulator never does', () => {
  const answering = (...answers) => ({
    sent: [],
    async send({ input }) {
      this.sent.push(input);
      const answer = answers.length > 1 ? answers.shift() : answers[0];
      if (answer instanceof Error) throw answer;
      return answer;
    },
  });
  const refusal = (httpStatusCode) =>
    new S3ServiceException({ name: 'Refused', $fault: 'client', $metadata: { httpStatusCode } });

  test('a 409 is tried again, and never taken for "already written"', async () => {
    expect(await putIf(new S3Store(answering(refusal(409), {}), 'b'), 'k', '', { ifAbsent: true })).toBe(true);
    await expect(putIf(new S3Store(answering(refusal(409)), 'b'), 'k', '', { ifAbsent: true })).rejects.toThrow(
      ConflictError,
    );
  });

  test('a 404 on If-Match is a condition that does not hold', async () => {
    expect(await new S3Store(answering(refusal(404)), 'b').put('k', '', { ifMatch: '"x"' })).toBe(false);
  });

  test('a pinned read asks for its version', async () => {
    const client = answering({ Body: [Buffer.from('x')] });
    await buffer(new S3Store(client, 'b').read({ key: 'k', etag: '"x"', version: 'v1' }));
    expect(client.sent).toEqual([{ Bucket: 'b', Key: 'k', IfMatch: '"x"', VersionId: 'v1' }]);
  });

  test('the entries of a batch that fail are sent again, and throw if they keep failing', async () => {
    const partly = { Failed: [{ Id: '1', Code: 'InternalError' }] };
    const client = answering(partly, {});
    await new SqsQueue(client, 'url').send(['a', 'b', 'c']);
    expect(client.sent[1].Entries).toEqual([{ Id: '1', MessageBody: '"b"' }]);
    await expect(new SqsQueue(answering(partly), 'url').send(['a', 'b'])).rejects.toThrow(/InternalError/);
  });
});

test('a 403 is a missing key only if a listing bears that out, and the key may arrive meanwhile', async () => {
  const denied = new S3ServiceException({ name: 'AccessDenied', $fault: 'client', $metadata: { httpStatusCode: 403 } });
  const store = (heads, listed) => {
    const one = new S3Store({ send: async () => (heads.shift() ? { ETag: 'e' } : Promise.reject(denied)) }, 'b');
    return Object.assign(one, { list: async () => listed ?? Promise.reject(denied) });
  };
  expect(await store([], ['k2']).head('k')).toBeUndefined();
  expect(await store([false, true], ['k']).head('k')).toMatchObject({ etag: 'e' });
  await expect(store([], ['k']).head('k')).rejects.toBe(denied);
  await expect(store([]).head('k')).rejects.toBe(denied);
});
