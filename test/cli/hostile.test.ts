import { GetObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { patience } from '../../functions/aws/clients.ts';
import { folderWith, trusscheck } from '../support/command.ts';
import { run } from '../support/run.ts';

test.each(['a;=1+1;b', 'a\n@b', 'a;"-1+1', "a;'=b", '=a\t+b'])(
  '%j holds no formula for Excel, and reads back as it was',
  async (member) => {
    const first = await run([{ member, length_mm: 2000, tension_kN: 5 }]);
    for (const name of ['schedule.csv', 'proposed.csv']) expect(first.text(name)).not.toMatch(/[;\t\n,][ "]*[=@+-]/);
    const again = await run(first.text('proposed.csv'));
    expect(again.rows[0].member).toBe(first.rows[0].member);
    if (!member.includes("'")) expect(again.summary.worst[0].member).toBe(member);
  },
);

test('no override of direction reaches the terminal', async () => {
  const folder = folderWith({
    'a.csv': 'member,length_mm,tension_kN,section,Area\u202E\nA\u202E\u2066B,2000,900,ISA 50x50x6,5\n',
  });
  for (const args of [
    ['check', 'a.csv', '--table'],
    ['explain', 'a.csv', '--member', 'A\u202E\u2066B'],
  ]) {
    const { stdout } = await trusscheck(folder, args);
    expect([stdout.includes('A B'), /\p{Bidi_Control}/u.test(stdout)]).toEqual([true, false]);
  }
});

test.each([
  ['says nothing', ''],
  ['stops half way', 'HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\nhalf'],
])('a server that %s is given up on', async (_, answer) => {
  const server = createServer((socket) => socket.on('error', () => {}).once('data', () => socket.write(answer)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const endpoint = `http://127.0.0.1:${server.address().port}`;
  const client = new S3Client({ endpoint, forcePathStyle: true, maxAttempts: 1, ...patience(0.2) });
  onTestFinished(() => (client.destroy(), void server.close()));
  const read = client
    .send(new GetObjectCommand({ Bucket: 'b', Key: 'k' }))
    .then(({ Body }) => Body.transformToString());
  await expect(read).rejects.toMatchObject({ name: 'TimeoutError' });
});
