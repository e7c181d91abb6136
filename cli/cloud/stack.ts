import { CloudFormationClient, DescribeStacksCommand } from '@aws-sdk/client-cloudformation';
import type { S3ServiceException } from '@aws-sdk/client-s3';
import { InputError, quoted } from '../../core/columns/errors.ts';
import { patience, s3Client } from '../../functions/aws/clients.ts';
import { S3Store } from '../../functions/aws/s3-store.ts';
import { BUCKET_OUTPUT, DEFAULT_STACK, isProjectName, PROJECT_NAMES } from '../../functions/keys.ts';
import type { StackFlags } from '../options.ts';

const SILENT_SECONDS = 8;

async function bucketOf(stack: string): Promise<string> {
  const { Stacks = [] } = await new CloudFormationClient(patience(SILENT_SECONDS)).send(
    new DescribeStacksCommand({ StackName: stack }),
  );
  const named = (Stacks[0]?.Outputs ?? []).filter(({ OutputKey }) => OutputKey?.includes(BUCKET_OUTPUT));
  const ours = named.filter(({ Description }) => Description?.includes('trusscheck'));
  const [output, another] = ours.length > 0 ? ours : named;
  if (output?.OutputValue && !another) return output.OutputValue;
  throw new InputError(`The stack ${stack} does not name one trusscheck bucket. Give another --stack, or --bucket.`);
}

const isRefusal = (error: Error) =>
  error.name.startsWith('AccessDenied') || (error as Partial<S3ServiceException>).$metadata?.httpStatusCode === 403;

function fixFor(error: Error): string | undefined {
  const { name, message } = error;
  if (name === 'CredentialsProviderError' || /ExpiredToken|InvalidAccessKeyId|InvalidClientTokenId/.test(name))
    return 'Sign in to AWS, or set AWS_PROFILE';
  if (/Region is missing/.test(message)) return 'Set AWS_REGION';
  if (isRefusal(error)) return "Ask for the stack's uploader policy, or name your project with --project";
  if (name === 'NoSuchBucket' || /does not exist/.test(message)) return 'Check --stack, the region and the account';
  return undefined;
}

/** Runs an action on a deployed stack's store, and puts what AWS refuses into the user's terms. */
export async function onStack<T>(
  { stack = DEFAULT_STACK, bucket, project }: StackFlags,
  action: (store: S3Store) => Promise<T>,
): Promise<T> {
  if (project !== undefined && !isProjectName(project))
    throw new InputError(`--project ${quoted(project)} is not a project's name. Use ${PROJECT_NAMES}.`);
  // The SDK's notice about Node 20 concerns releases later than the one that is pinned here.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';
  try {
    return await action(new S3Store(s3Client(SILENT_SECONDS), bucket ?? (await bucketOf(stack))));
  } catch (error) {
    if (error instanceof InputError || !(error instanceof Error)) throw error;
    if (error.name === 'TimeoutError')
      throw new InputError('AWS does not answer: the request timed out. Check the connection and try again.');
    const fix = fixFor(error) ?? ('$metadata' in error ? 'Check the connection and try again' : undefined);
    throw fix === undefined
      ? error
      : new InputError(`AWS: ${(error.message || error.name).replace(/\.$/, '')}. ${fix}.`);
  }
}
