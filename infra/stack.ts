import { App, Stack, Validations } from 'aws-cdk-lib';
import { Key } from 'aws-cdk-lib/aws-kms';
import { Bucket } from 'aws-cdk-lib/aws-s3';
import { AwsSolutionsChecks } from 'cdk-nag';
import { DEFAULT_STACK } from '../functions/keys.ts';
import { TrussCheck } from './truss-check.ts';

/** The app, with cdk-nag and the template validator on. Its properties come from context: `-c maxConcurrency=20`. */
export function createApp(outdir: string, context: Record<string, string> = {}): App {
  const app = new App({
    outdir,
    analyticsReporting: false,
    context: { '@aws-cdk/core:validateAgainstDefaultRules': true, ...context },
  });
  const text = (name: string) => (app.node.tryGetContext(name) as string | number | undefined)?.toString();
  const number = (name: string) => (text(name) === undefined ? undefined : Number(text(name)));
  const stack = new Stack(app, text('stackName') ?? DEFAULT_STACK, { description: 'Checks truss schedules to IS 800' });
  const [bucketName, bucketKeyArn] = [text('bucketName'), text('bucketKeyArn')];
  new TrussCheck(stack, 'TrussCheck', {
    retentionDays: number('retentionDays'),
    resultsRetentionDays: number('resultsRetentionDays'),
    maxConcurrency: number('maxConcurrency'),
    alarmEmail: text('alarmEmail'),
    noticeEmail: text('noticeEmail'),
    projects: text('projects')
      ?.split(',')
      .map((name) => name.trim()),
    bucketKey: bucketKeyArn === undefined ? undefined : Key.fromKeyArn(stack, 'ExistingKey', bucketKeyArn),
    bucket: bucketName === undefined ? undefined : Bucket.fromBucketName(stack, 'ExistingBucket', bucketName),
  });
  Validations.of(app).addPlugins(new AwsSolutionsChecks(app));
  return app;
}
