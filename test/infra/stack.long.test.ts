import { App, Stack } from 'aws-cdk-lib';
import { Bucket } from 'aws-cdk-lib/aws-s3';
import { rmSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import * as cdk from '../../api/cdk.ts';
import surface from '../released/version-1/surface.json' with { type: 'json' };
import { folderWith } from '../support/command.ts';
import { synthesise } from '../support/template.ts';

let stack;
beforeAll(() => void (stack = synthesise({ retentionDays: '7', maxConcurrency: '20', alarmEmail: 'ops@example.com' })));
afterAll(() => rmSync(stack.directory, { recursive: true }));

const stages = ({ ofType }) =>
  ofType('AWS::Lambda::Function').filter(({ Description }) => Description.startsWith('trusscheck'));
const byId = (id) => stack.template.Resources[id].Properties;

test('storage is private, encrypted, versioned, TLS-only and retained, and only work files and replaced results expire', () => {
  const [bucket] = stack.ofType('AWS::S3::Bucket');
  expect(bucket).toMatchObject({
    DeletionPolicy: 'Retain',
    VersioningConfiguration: { Status: 'Enabled' },
    BucketEncryption: expect.anything(),
  });
  expect(Object.values(bucket.PublicAccessBlockConfiguration)).toEqual([true, true, true, true]);
  expect(
    bucket.LifecycleConfiguration.Rules.filter((rule) => rule.ExpirationInDays ?? rule.NoncurrentVersionExpiration),
  ).toEqual([
    expect.objectContaining({ Prefix: 'work/', ExpirationInDays: 7 }),
    { Prefix: 'results/', Status: 'Enabled', NoncurrentVersionExpiration: { NoncurrentDays: 1 } },
  ]);
  expect(stack.ofType('AWS::S3::BucketPolicy')[0].PolicyDocument.Statement[0]).toMatchObject({
    Effect: 'Deny',
    Condition: { Bool: { 'aws:SecureTransport': 'false' } },
  });
});

test('four functions run on Node 24 and arm64', () => {
  expect(stages(stack).map(({ Runtime, Architectures }) => [Runtime, ...Architectures])).toEqual(
    Array(4).fill(['nodejs24.x', 'arm64']),
  );
});

test('every queue that is read has a dead-letter queue, partial replies and six timeouts of visibility', () => {
  const mappings = stack.ofType('AWS::Lambda::EventSourceMapping');
  expect(mappings).toHaveLength(6);
  for (const mapping of mappings) {
    const queue = byId(mapping.EventSourceArn['Fn::GetAtt'][0]);
    expect(mapping.FunctionResponseTypes).toEqual(['ReportBatchItemFailures']);
    expect(queue).toMatchObject({
      VisibilityTimeout: 6 * byId(mapping.FunctionName.Ref).Timeout,
      RedrivePolicy: { maxReceiveCount: mapping.id.includes('Reaper') ? 12 : 5 },
    });
  }
  expect(mappings.map(({ ScalingConfig }) => ScalingConfig.MaximumConcurrency)).toEqual([4, 20, 4, 2, 2, 2]);
});

test('a worker can touch only work files', () => {
  const { PolicyDocument } = stack.ofType('AWS::IAM::Policy').find(({ id }) => id.includes('Worker'));
  const objects = PolicyDocument.Statement.filter(({ Action }) => String(Action).includes('Object'));
  expect(objects.map(({ Resource }) => Resource['Fn::Join'][1][1])).toEqual(['/work/*']);
});

test('every alarm reaches the address given', () => {
  const alarms = stack.ofType('AWS::CloudWatch::Alarm');
  expect(alarms.map(({ AlarmActions }) => AlarmActions)).toEqual(
    Array(11).fill([stack.ofType('AWS::SNS::Subscription')[0].TopicArn]),
  );
  expect(alarms.filter(({ MetricName }) => MetricName === 'Throttles')).toHaveLength(4);
  expect(stack.ofType('AWS::SNS::Subscription')).toMatchObject([{ Endpoint: 'ops@example.com' }]);
});

test('an existing bucket is used as it is, with its key', () => {
  const bucketKeyArn = 'arn:aws:kms:ap-south-1:111111111111:key/1234';
  const existing = synthesise({ bucketName: 'our-drawings', bucketKeyArn, projects: 'a' });
  const policies = ['Policy', 'ManagedPolicy'].flatMap((type) => existing.ofType(`AWS::IAM::${type}`));
  expect(
    policies
      .flatMap(({ PolicyDocument }) => PolicyDocument.Statement)
      .filter(({ Resource }) => Resource === bucketKeyArn),
  ).toMatchObject(Array(6).fill({ Action: ['kms:Decrypt', 'kms:GenerateDataKey'] }));
  rmSync(existing.directory, { recursive: true });
  expect(existing.ofType('AWS::S3::Bucket')).toEqual([]);
  expect(stages(existing).map(({ Environment }) => Environment.Variables.BUCKET)).toEqual(
    Array(4).fill('our-drawings'),
  );
});

test('cdk-nag is on: a careless bucket stops the synthesis', () => {
  expect(() => synthesise({}, (app) => new Bucket(app.node.findChild('TrussCheck'), 'Careless'))).toThrow(
    /AwsSolutions-S10|[Vv]alidation/,
  );
});

test('results can be given a retention, and notices an address of their own', () => {
  const { directory, ofType } = synthesise({ resultsRetentionDays: '90', noticeEmail: 'team@example.com' });
  rmSync(directory, { recursive: true });
  expect(ofType('AWS::S3::Bucket')[0].LifecycleConfiguration.Rules[1]).toMatchObject({
    Prefix: 'results/',
    ExpirationInDays: 90,
  });
  expect(ofType('AWS::SNS::Subscription')).toMatchObject([
    { Endpoint: 'team@example.com', TopicArn: { Ref: expect.stringMatching(/Notices/) } },
  ]);
});

test.each([
  [{ maxConcurrency: '1' }, /maxConcurrency must be a whole number from 2/],
  [{ projects: 'a*' }, /"a\*" is not a project's name/],
  [{ bucketName: 'our-drawings', resultsRetentionDays: '5' }, /resultsRetentionDays is for a new bucket/],
])('%j is refused by name', (context, message) => expect(() => synthesise(context)).toThrow(message));

test('the construct keeps the properties that were released, and the ids that keep an update from replacing a bucket, a queue or a policy', () => {
  expect(Object.keys(cdk)).toEqual(expect.arrayContaining(surface.exports.cdk));
  const outdir = folderWith();
  const own = new Stack(new App({ outdir, analyticsReporting: false }), 'Office');
  const props = {
    retentionDays: 3,
    maxConcurrency: 5,
    alarmEmail: 'ops@example.com',
    bucket: new Bucket(own, 'Own'),
  };
  const construct = new cdk.TrussCheck(own, 'Checker', props);
  expect([Object.keys(props), construct.bucket]).toEqual([surface.construct.props, props.bucket]);
  for (const name of surface.construct.properties) expect(construct[name].node, name).toBeDefined();

  const { template } = stack;
  expect(Object.keys(template.Outputs)).toEqual(expect.arrayContaining(surface.construct.outputs));
  expect(Object.keys(template.Resources)).toEqual(expect.arrayContaining(surface.construct.resources));
});
