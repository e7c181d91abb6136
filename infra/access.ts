import { Aws, Validations } from 'aws-cdk-lib';
import { ManagedPolicy, PolicyStatement, type IGrantable } from 'aws-cdk-lib/aws-iam';
import type { IKey } from 'aws-cdk-lib/aws-kms';
import type { IBucket } from 'aws-cdk-lib/aws-s3';
import type { Construct } from 'constructs';
import {
  INBOX,
  JOB_FILE,
  JOBS,
  OUTCOME_FILE,
  RESULTS,
  runPrefixOf,
  RUNS,
  STARTED_FILE,
  STATUS_FILE,
  WORK,
} from '../functions/keys.ts';

/** S3 actions, each with the key patterns it is allowed on. */
export type Access = readonly (readonly [actions: readonly string[], patterns: readonly string[]])[];

export interface Storage {
  readonly bucket: IBucket;
  readonly key: IKey | undefined;
}

const READ = ['s3:GetObject'];
const READ_VERSIONS = [...READ, 's3:GetObjectVersion'];
const WRITE = ['s3:PutObject'];
const WRITE_LARGE = [...WRITE, 's3:AbortMultipartUpload'];
const THROUGH_S3 = { StringLike: { 'kms:ViaService': `s3.*.${Aws.URL_SUFFIX}` } };
const JOB_STATUS = `${JOBS}*/${STATUS_FILE}`;
const LATEST = `${RESULTS}${INBOX}*`;

export const READ_UPLOADS: Access = [[READ_VERSIONS, [`${INBOX}*`, `${JOBS}*`]]];
export const START_RUNS: Access = [[WRITE, [`${RUNS}*/${STARTED_FILE}`]]];
export const USE_WORK_FILES: Access = [[[...READ, ...WRITE], [`${WORK}*`]]];
export const WRITE_RESULTS: Access = [[WRITE_LARGE, [`${RUNS}*`]]];
export const END_RUNS: Access = [
  [READ, [`${RUNS}*`, JOB_STATUS, LATEST]],
  [WRITE, [`${RUNS}*/${OUTCOME_FILE}`, JOB_STATUS, LATEST]],
  [['s3:DeleteObject'], [LATEST]],
];

/** Where the uploads, results and work files of one project are; or of every upload. */
function prefixesOf(project: string | undefined) {
  const [folder, run] = [project === undefined ? '' : `${project}/`, runPrefixOf(project)];
  const results = project === undefined ? [RESULTS] : [RESULTS + INBOX + folder, RUNS + run];
  return { inbox: INBOX + folder, jobs: JOBS + folder, results, work: WORK + run };
}

/**
 * Without leave to list the whole bucket, S3 answers 403 for a missing key, so `listed` is for those whose names must
 * be kept from each other.
 */
export function allow(
  grantee: IGrantable & Construct,
  { bucket, key }: Storage,
  access: Access,
  listed?: readonly string[],
): void {
  const statements = [
    ...access.map(([actions, patterns]) => ({
      actions: [...actions],
      resources: patterns.map((pattern) => bucket.arnForObjects(pattern)),
    })),
    {
      actions: ['s3:ListBucket'],
      resources: [bucket.bucketArn],
      ...(listed && { conditions: { StringLike: { 's3:prefix': listed } } }),
    },
    ...(key
      ? [{ actions: ['kms:Decrypt', 'kms:GenerateDataKey'], resources: [key.keyArn], conditions: THROUGH_S3 }]
      : []),
  ];
  for (const statement of statements) grantee.grantPrincipal.addToPrincipalPolicy(new PolicyStatement(statement));
  Validations.of(grantee).acknowledge({
    id: 'AwsSolutions-IAM5',
    reason: "Keys hold run ids and users' file names, so each grant is a wildcard within one prefix.",
  });
}

/** For every upload, or for those of one project alone. */
export function uploaderPolicy(scope: Construct, storage: Storage, project?: string): ManagedPolicy {
  const policy = new ManagedPolicy(scope, project === undefined ? 'UploaderPolicy' : `ProjectPolicy-${project}`, {
    description: `Upload schedules to trusscheck and read their results${project === undefined ? '' : `, for ${project}`}`,
    statements: [new PolicyStatement({ actions: ['cloudformation:DescribeStacks'], resources: [Aws.STACK_ID] })],
  });
  const { inbox, jobs, results, work } = prefixesOf(project);
  const below = (prefix: string) => `${prefix}*`;
  const access: Access = [
    [WRITE_LARGE, [below(inbox), `${jobs}*/files/*`, `${jobs}*/${JOB_FILE}`]],
    [READ_VERSIONS, results.map(below)],
    [READ, [`${jobs}*/${STATUS_FILE}`, `${work}*/manifest.json`]],
  ];
  allow(policy, storage, access, project === undefined ? undefined : [inbox, jobs, ...results, work].map(below));
  return policy;
}
