import { CfnOutput, Duration, Stack, Validations } from 'aws-cdk-lib';
import type { IManagedPolicy } from 'aws-cdk-lib/aws-iam';
import type { IKey } from 'aws-cdk-lib/aws-kms';
import { EventType, type IBucket } from 'aws-cdk-lib/aws-s3';
import { SqsDestination } from 'aws-cdk-lib/aws-s3-notifications';
import type { ITopic } from 'aws-cdk-lib/aws-sns';
import { Construct } from 'constructs';
import { BUCKET_OUTPUT, INBOX, isProjectName, JOB_FILE, JOBS, PROJECT_NAMES } from '../functions/keys.ts';
import { TRIES, TRIES_WITH_REAPER } from '../functions/retries.ts';
import {
  END_RUNS,
  READ_UPLOADS,
  START_RUNS,
  uploaderPolicy,
  USE_WORK_FILES,
  WRITE_RESULTS,
  type Storage,
} from './access.ts';
import { Alarms } from './alarms.ts';
import { queueFor } from './queues.ts';
import { StageFunction, type StageSize } from './stage-function.ts';
import { newBucket } from './storage.ts';
import { topicFor } from './topics.ts';

export interface TrussCheckProps {
  /** Days that work files are kept. Default 14. */
  readonly retentionDays?: number | undefined;
  /** Days that results are kept in a new bucket. Default for ever. Uploads are never removed. */
  readonly resultsRetentionDays?: number | undefined;
  /** The most workers that run at once, from 2 to 1000. Default 50. The splitter and the aggregator get a fifth. */
  readonly maxConcurrency?: number | undefined;
  /** An address to send alarms to. */
  readonly alarmEmail?: string | undefined;
  /** A bucket to use in place of a new one. Its encryption, versioning and expiry are left as they are. */
  readonly bucket?: IBucket | undefined;
  /** The KMS key that encrypts `bucket`, where the bucket does not name it. */
  readonly bucketKey?: IKey | undefined;
  /** An address to tell of every run that ends. */
  readonly noticeEmail?: string | undefined;
  /** Projects that each get a policy of their own; see `projectPolicy`. */
  readonly projects?: readonly string[] | undefined;
}

/** 1769 MB is one whole core. docs/performance.md gives the measurements that these leave room over. */
const SIZES = {
  splitter: { memory: 2048, timeout: Duration.minutes(10) },
  worker: { memory: 1769, timeout: Duration.minutes(5) },
  aggregator: { memory: 2048, timeout: Duration.minutes(5) },
  reaper: { memory: 1024, timeout: Duration.minutes(2) },
} satisfies Record<string, StageSize>;

function requireWhole(name: string, value: number, least: number, most: number): void {
  if (!Number.isInteger(value) || value < least || value > most)
    throw new Error(`${name} must be a whole number from ${least} to ${most}`);
}

/** The least that Lambda takes as a cap. */
const LEAST_CONCURRENCY = 2;

function storageFor(
  scope: Construct,
  { bucket, bucketKey, retentionDays = 14, resultsRetentionDays: days }: TrussCheckProps,
): Storage {
  requireWhole('retentionDays', retentionDays, 1, 3650);
  if (days !== undefined) requireWhole('resultsRetentionDays', days, 1, 36_500);
  if (bucket && days !== undefined)
    throw new Error('resultsRetentionDays is for a new bucket. Give your own bucket a lifecycle rule on results/');
  if (bucket) return { bucket, key: bucketKey ?? bucket.encryptionKey };
  if (bucketKey) throw new Error('bucketKey is the key of an existing bucket. Give that bucket too');
  return {
    bucket: newBucket(scope, Duration.days(retentionDays), days === undefined ? undefined : Duration.days(days)),
    key: undefined,
  };
}

/** The whole pipeline: a schedule put in the bucket comes back checked. */
export class TrussCheck extends Construct {
  readonly bucket: IBucket;
  /** Attach it to whoever may upload schedules and read results. */
  readonly uploaderPolicy: IManagedPolicy;
  readonly alarmTopic: ITopic;
  /** Told of every run that ends, done or failed. */
  readonly noticeTopic: ITopic;
  readonly #storage: Storage;
  readonly #projectPolicies = new Map<string, IManagedPolicy>();

  constructor(scope: Construct, id: string, props: TrussCheckProps = {}) {
    super(scope, id);
    const { maxConcurrency = 50 } = props;
    requireWhole('maxConcurrency', maxConcurrency, LEAST_CONCURRENCY, 1000);
    const runsAtOnce = Math.max(LEAST_CONCURRENCY, Math.ceil(maxConcurrency / 5));
    const storage = (this.#storage = storageFor(this, props));
    const bucket = (this.bucket = storage.bucket);
    const notices = (this.noticeTopic = topicFor(this, 'Notices', props.noticeEmail));

    const parked = queueFor(this, 'Parked', SIZES.reaper.timeout);
    const stage = (name: string, { timeout }: StageSize) => {
      const deadLetters = queueFor(this, `${name}DeadLetters`, SIZES.reaper.timeout, {
        queue: parked,
        maxReceiveCount: TRIES_WITH_REAPER,
      });
      return {
        deadLetters,
        queue: queueFor(this, `${name}Queue`, timeout, { queue: deadLetters, maxReceiveCount: TRIES }),
      };
    };
    const stages = {
      Split: stage('Split', SIZES.splitter),
      Work: stage('Work', SIZES.worker),
      Aggregate: stage('Aggregate', SIZES.aggregator),
    };
    const toWorkers = { WORK_QUEUE_URL: stages.Work.queue };
    const toAggregator = { AGGREGATE_QUEUE_URL: stages.Aggregate.queue };

    const splitter = new StageFunction(this, 'Splitter', {
      ...SIZES.splitter,
      storage,
      notices,
      maxConcurrency: runsAtOnce,
      reads: [stages.Split.queue],
      sends: toWorkers,
      access: [...READ_UPLOADS, ...START_RUNS, ...USE_WORK_FILES, ...END_RUNS],
    });
    const worker = new StageFunction(this, 'Worker', {
      ...SIZES.worker,
      storage,
      reads: [stages.Work.queue],
      sends: toAggregator,
      access: USE_WORK_FILES,
      maxConcurrency,
    });
    const aggregator = new StageFunction(this, 'Aggregator', {
      ...SIZES.aggregator,
      storage,
      notices,
      maxConcurrency: runsAtOnce,
      reads: [stages.Aggregate.queue],
      sends: toWorkers,
      access: [...USE_WORK_FILES, ...WRITE_RESULTS, ...END_RUNS],
    });
    const reaper = new StageFunction(this, 'Reaper', {
      ...SIZES.reaper,
      storage,
      notices,
      maxConcurrency: LEAST_CONCURRENCY,
      reads: Object.values(stages).map(({ deadLetters }) => deadLetters),
      sends: toAggregator,
      access: [...USE_WORK_FILES, ...END_RUNS],
    });
    this.#notify(new SqsDestination(stages.Split.queue));

    this.uploaderPolicy = uploaderPolicy(this, storage);
    for (const project of props.projects ?? []) this.projectPolicy(project);
    const functions = {
      Splitter: splitter.lambda,
      Worker: worker.lambda,
      Aggregator: aggregator.lambda,
      Reaper: reaper.lambda,
    };
    this.alarmTopic = new Alarms(this, 'Alarms', { stages, functions, parked, email: props.alarmEmail }).topic;
    new CfnOutput(this, BUCKET_OUTPUT, {
      value: bucket.bucketName,
      description: 'The bucket that trusscheck submit and status use',
    });
    new CfnOutput(this, 'UploaderPolicyArn', {
      value: this.uploaderPolicy.managedPolicyArn,
      description: 'Attach to those who upload',
    });
    new CfnOutput(this, 'ParkedQueueArn', {
      value: parked.queueArn,
      description: 'Redrive from here after the Parked alarm',
    });
    new CfnOutput(this, 'NoticeTopicArn', { value: notices.topicArn, description: 'Told of every run that ends' });
  }

  /** A policy for `inbox/NAME/` and `jobs/NAME/`, and their results. It can neither read nor write another project's. */
  projectPolicy(name: string): IManagedPolicy {
    if (!isProjectName(name)) throw new Error(`"${name}" is not a project's name. Use ${PROJECT_NAMES}`);
    const known = this.#projectPolicies.get(name);
    if (known) return known;
    const policy = uploaderPolicy(this, this.#storage, name);
    this.#projectPolicies.set(name, policy);
    new CfnOutput(this, `PolicyArn-${name}`, {
      value: policy.managedPolicyArn,
      description: `Attach to those who upload for ${name}`,
    });
    return policy;
  }

  /** Nothing that the pipeline writes matches either filter, so a result never starts a run. */
  #notify(splitter: SqsDestination): void {
    this.bucket.addEventNotification(EventType.OBJECT_CREATED, splitter, { prefix: INBOX });
    this.bucket.addEventNotification(EventType.OBJECT_CREATED, splitter, { prefix: JOBS, suffix: `/${JOB_FILE}` });
    for (const helper of Stack.of(this.bucket).node.children.filter(({ node }) =>
      node.id.startsWith('BucketNotificationsHandler'),
    )) {
      Validations.of(helper).acknowledge({
        id: 'AwsSolutions-IAM4[Policy::arn:<AWS::Partition>:iam::aws:policy/service-role/AWSLambdaBasicExecutionRole]',
        reason: "CDK's own function, which sets the bucket's notifications at deployment, logs through this policy.",
      });
    }
  }
}
