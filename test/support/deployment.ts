import { PutBucketNotificationConfigurationCommand } from '@aws-sdk/client-s3';
import { CreateTopicCommand, SubscribeCommand } from '@aws-sdk/client-sns';
import {
  ChangeMessageVisibilityCommand,
  CreateQueueCommand,
  DeleteMessageCommand,
  ReceiveMessageCommand,
} from '@aws-sdk/client-sqs';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { S3Store } from '../../functions/aws/s3-store.ts';
import { startEmulator } from './emulator.ts';
import { allows, permissionsFor, queueArn } from './iam.ts';
import { synthesise } from './template.ts';
import { keepVersions, s3Error } from './versions.ts';

const BUCKET = 'schedules';

/** Answers DescribeStacks with the template's outputs. */
async function startCloudFormation(outputs) {
  const members = outputs.map(
    ([key, value]) => `<member><OutputKey>${key}</OutputKey><OutputValue>${value}</OutputValue></member>`,
  );
  const server = createServer(async (request, response) => {
    const name = new URLSearchParams(String(Buffer.concat(await Array.fromAsync(request)))).get('StackName');
    response.statusCode = name === 'TrussCheck' ? 200 : 400;
    response.end(
      name === 'TrussCheck'
        ? `<DescribeStacksResponse><DescribeStacksResult><Stacks><member><Outputs>${members.join('')}</Outputs></member></Stacks></DescribeStacksResult></DescribeStacksResponse>`
        : `<ErrorResponse><Error><Code>ValidationError</Code><Message>Stack with id ${name} does not exist</Message></Error></ErrorResponse>`,
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/**
 * The synthesised stack, stood up on the emulator: its queues, notifications, bundles and environments all come from
 * the template. Each caller signs with its own name, and is refused whatever its policy does not allow.
 */
export async function deploy(context) {
  const { directory, template, ofType } = synthesise(context);
  const statements = {};
  for (const { Description, PolicyDocument } of ofType('AWS::IAM::ManagedPolicy'))
    statements[/, for (.+)/.exec(Description)?.[1] ?? 'uploader'] = PolicyDocument.Statement;
  const [callers, refused] = [new Set(), []];
  const callerOf = ({ headers }) => /Credential=([\w-]+)/.exec(headers.authorization)?.[1] ?? 'test';
  const may = (caller, need) => caller === 'test' || allows(statements[caller], resolve, need);
  let versionOf;
  const aws = await startEmulator(BUCKET, (app) => {
    app.addHook('preHandler', async (request, reply) => {
      const caller = callerOf(request);
      if (caller === 'test') return undefined;
      callers.add(caller);
      const lacking = permissionsFor(request).find((need) => !may(caller, need));
      if (!lacking) return undefined;
      refused.push(`${caller} ${lacking.join(' ')}`);
      return s3Error(reply, 403, 'AccessDenied');
    });
    app.addHook('onSend', async (request, reply, payload) => {
      if (reply.statusCode !== 404 || may(callerOf(request), ['s3:ListBucket', `arn:aws:s3:::${BUCKET}`]))
        return payload;
      reply.code(403);
      return payload?.replace('NoSuchKey', 'AccessDenied');
    });
    if (ofType('AWS::S3::Bucket')[0].VersioningConfiguration.Status === 'Enabled') versionOf = keepVersions(app);
  });

  const [urls, topics] = [{}, {}];
  function resolve(value) {
    if (value.Ref) return urls[value.Ref] ?? topics[value.Ref] ?? (value.Ref.includes('Bucket') ? BUCKET : value.Ref);
    if (value['Fn::Join']) return value['Fn::Join'][1].map(resolve).join(value['Fn::Join'][0]);
    const [id] = value['Fn::GetAtt'] ?? [];
    return id === undefined ? value : id in urls ? queueArn(id) : id.includes('Bucket') ? `arn:aws:s3:::${BUCKET}` : id;
  }
  // A dead-letter queue comes before the queue that names it.
  for (const { id, VisibilityTimeout, RedrivePolicy: redrive } of [...ofType('AWS::SQS::Queue'), { id: 'Heard' }]) {
    const Attributes = {
      VisibilityTimeout: String(VisibilityTimeout ?? 30),
      ...(redrive && {
        RedrivePolicy: JSON.stringify({ ...redrive, deadLetterTargetArn: resolve(redrive.deadLetterTargetArn) }),
      }),
    };
    urls[id] = (await aws.sqs.send(new CreateQueueCommand({ QueueName: id, Attributes }))).QueueUrl;
  }
  for (const { id } of ofType('AWS::SNS::Topic')) {
    topics[id] = (await aws.sns.send(new CreateTopicCommand({ Name: id }))).TopicArn;
    await aws.sns.send(new SubscribeCommand({ TopicArn: topics[id], Protocol: 'sqs', Endpoint: queueArn('Heard') }));
  }
  const receive = async (id, MaxNumberOfMessages = 1) =>
    (
      await aws.sqs.send(
        new ReceiveMessageCommand({ QueueUrl: urls[id], MaxNumberOfMessages, MessageSystemAttributeNames: ['All'] }),
      )
    ).Messages ?? [];
  const remove = (id, { ReceiptHandle }) =>
    aws.sqs.send(new DeleteMessageCommand({ QueueUrl: urls[id], ReceiptHandle }));
  async function drain(name) {
    const id = Object.keys(urls).find((one) => one.includes(name));
    const messages = await receive(id, 10);
    for (const message of messages) await remove(id, message);
    return messages.length === 0 ? [] : [...messages.map(({ Body }) => JSON.parse(Body)), ...(await drain(name))];
  }

  const { QueueConfigurations } = ofType('Custom::S3BucketNotifications')[0].NotificationConfiguration;
  const NotificationConfiguration = {
    QueueConfigurations: QueueConfigurations.map((one) => ({ ...one, QueueArn: resolve(one.QueueArn) })),
  };
  await aws.s3.send(new PutBucketNotificationConfigurationCommand({ Bucket: BUCKET, NotificationConfiguration }));

  const cloudFormation = await startCloudFormation(
    Object.entries(template.Outputs).map(([key, { Value }]) => [key, resolve(Value)]),
  );
  const envFor = (caller) => ({
    AWS_ENDPOINT_URL: aws.endpoint,
    AWS_ENDPOINT_URL_CLOUDFORMATION: `http://127.0.0.1:${cloudFormation.address().port}`,
    AWS_REGION: 'us-east-1',
    AWS_ACCESS_KEY_ID: caller,
    AWS_SECRET_ACCESS_KEY: 'test',
    AWS_EC2_METADATA_DISABLED: 'true',
  });

  const logs = [];
  const functions = ofType('AWS::Lambda::Function')
    .filter(({ Code }) => Code.S3Key)
    .map(({ id, Code, Handler, Environment, Role }) => {
      const name = Environment.Variables.POWERTOOLS_SERVICE_NAME;
      const own = Object.fromEntries(
        Object.entries(Environment.Variables).map(([variable, value]) => [variable, resolve(value)]),
      );
      const bundle = join(directory, `asset.${Code.S3Key.replace('.zip', '')}`, Handler.replace('.handler', '.cjs'));
      const child = fork(join(import.meta.dirname, 'lambda-host.cjs'), [bundle], {
        env: { ...envFor(name), ...own },
        execArgv: [],
        silent: true,
      });
      for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => logs.push(String(text)));
      statements[name] = ofType('AWS::IAM::Policy').find(
        ({ Roles }) => Roles[0].Ref === Role['Fn::GetAtt'][0],
      ).PolicyDocument.Statement;
      const reads = ofType('AWS::Lambda::EventSourceMapping').filter(({ FunctionName }) => FunctionName.Ref === id);
      return { name, child, queues: reads.map(({ EventSourceArn }) => EventSourceArn['Fn::GetAtt'][0]) };
    });

  /** Lambda's poller. A failed message is made visible at once, and the queue's own policy moves it when it is dead. */
  async function poll({ child, queues }, divert) {
    let received = 0;
    for (const id of queues) {
      for (const message of await receive(id)) {
        const { MessageId: messageId, ReceiptHandle, Attributes: attributes } = message;
        const content = JSON.parse(message.Body);
        for (const { object } of content.Records?.map(({ s3 }) => s3) ?? [])
          object.versionId = versionOf(decodeURIComponent(object.key.replaceAll('+', ' ')), object.eTag);
        received++;
        let failed = await divert(id, content, Number(attributes.ApproximateReceiveCount));
        if (!failed) {
          const body = JSON.stringify(content);
          child.send({
            Records: [{ messageId, body, attributes, receiptHandle: ReceiptHandle, eventSource: 'aws:sqs' }],
          });
          const [{ batchItemFailures }] = await once(child, 'message');
          failed = batchItemFailures.some(({ itemIdentifier }) => itemIdentifier === messageId);
        }
        const again = new ChangeMessageVisibilityCommand({ QueueUrl: urls[id], ReceiptHandle, VisibilityTimeout: 0 });
        await (failed ? aws.sqs.send(again) : remove(id, message));
      }
    }
    return received;
  }

  return {
    store: new S3Store(aws.s3, BUCKET),
    uploaderEnv: envFor('uploader'),
    envFor,
    callers,
    /** Each empties what it returns. */
    refused: () => refused.splice(0),
    parked: () => drain('Parked'),
    notices: () => drain('Heard'),
    logs: () =>
      logs
        .join('')
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line)),
    /** Feeds the functions until the queues are empty and `until` has settled. `divert` kills the messages it picks. */
    async pump({ until = Promise.resolve(), divert = () => false } = {}) {
      let settled = false;
      void until.finally(() => (settled = true));
      for (let idle = 0; idle < 3 || !settled;) {
        const counts = await Promise.all(functions.map((one) => poll(one, divert)));
        idle = counts.some(Boolean) ? 0 : idle + 1;
        if (idle > 0) await delay(30);
      }
      return until;
    },
    async stop() {
      for (const { child } of functions) child.kill();
      cloudFormation.close();
      await aws.stop();
      rmSync(directory, { recursive: true });
    },
  };
}
